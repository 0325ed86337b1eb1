import { range } from '@celkit/gpu-test';
import { orthographic, perspective, projection, zeroToOne } from '../cameras.ts';
import { viewPosition } from '../laws.ts';

export default {
  domains: { position: viewPosition, clipFromView: projection, offset: range(-0.1, 0.1) },
  defaults: { position: [1, -0.5, -2], clipFromView: perspective(30), offset: 0.1 },
  cases: [
    { name: 'slides along the ray from the eye', args: {}, expected: [1.05, -0.525, -2.1] },
    {
      name: 'slides along z for an orthographic camera',
      args: { clipFromView: orthographic(1) },
      expected: [1, -0.5, -2.1],
    },
    {
      name: 'is the same for a clip range of 0 to 1',
      args: { clipFromView: zeroToOne(perspective(30)) },
      expected: [1.05, -0.525, -2.1],
    },
    { name: 'stops short of the eye', args: { position: [0, 0, -0.05], offset: -0.1 }, expected: [0, 0, -0.0005] },
  ],
};
