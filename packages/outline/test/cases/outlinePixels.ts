import { range } from '@celkit/gpu-test';
import { orthographic, perspective } from '../cameras.ts';
import { lawDefaults, lawDomains } from '../laws.ts';

export default {
  domains: { ...lawDomains, viewHeight: range(1, 8192), width: range(0, 16), thinBelow: range(0, 2000) },
  defaults: { ...lawDefaults, clipFromView: perspective(90), viewHeight: 400, width: 3, thinBelow: 0 },
  cases: [
    { name: 'is 3 cm where a pixel is 1 cm', args: {}, expected: [0.03, 0, -2] },
    { name: 'doubles at twice the depth', args: { position: [0, 0, -4] }, expected: [0.06, 0, -4] },
    {
      name: 'thins once the character is small',
      args: { position: [0, 0, -4], thinBelow: 100 },
      expected: [0.03, 0, -4],
    },
    { name: 'follows an orthographic half height', args: { clipFromView: orthographic(1) }, expected: [0.015, 0, -2] },
    { name: 'sinks behind a sheet seen from its back', args: { normal: [0, 0, -1] }, expected: [0, 0, -2.03] },
    { name: 'sinks behind a surface that faces the eye', args: { normal: [0, 0, 1] }, expected: [0, 0, -2.03] },
  ],
};
