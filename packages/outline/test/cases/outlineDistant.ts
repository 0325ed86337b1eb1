import { range } from '@celkit/gpu-test';
import { orthographic, perspective } from '../cameras.ts';
import { lawDomains } from '../laws.ts';

const { position, clipFromView } = lawDomains;

export default {
  domains: {
    position,
    clipFromView,
    viewHeight: range(1, 8192),
    thinBelow: range(0, 2000),
    hold: range(0, 1),
    gap: range(0, 16),
  },
  defaults: { position: [0, 0, -2], clipFromView: perspective(90), viewHeight: 400, thinBelow: 100, hold: 0.5, gap: 3 },
  cases: [
    { name: 'changes no width until the line thins', args: {}, expected: [1, 0.03] },
    { name: 'gives back the root of the thinning', args: { position: [0, 0, -32] }, expected: [4, 0.48] },
    { name: 'gives back all of it at 1', args: { position: [0, 0, -32], hold: 1 }, expected: [16, 0.48] },
    { name: 'does nothing at 0', args: { position: [0, 0, -32], hold: 0, gap: 0 }, expected: [1, 0] },
    { name: 'follows an orthographic half height', args: { clipFromView: orthographic(8) }, expected: [2, 0.12] },
  ],
};
