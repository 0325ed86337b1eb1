import { direction, range } from '@celkit/gpu-test';
import { orthographic, perspective, projection } from '../cameras.ts';

export default {
  domains: { uv: range(0, 1), direction, depth: range(0, 100), clipFromView: projection, offset: range(0, 0.05) },
  defaults: { uv: [0.5, 0.5], direction: [0, -1], depth: 2, clipFromView: perspective(30, 2), offset: 0.04 },
  cases: [
    { name: 'reaches offset / depth', args: {}, expected: [0.5, 0.48] },
    { name: 'covers as many pixels across', args: { direction: [1, 0] }, expected: [0.51, 0.5] },
    {
      name: 'follows an orthographic zoom',
      args: { clipFromView: orthographic(Math.tan(Math.PI / 12)) },
      expected: [0.5, 0.46],
    },
    { name: 'clamps to the screen', args: { uv: [0.5, 0.01] }, expected: [0.5, 0] },
  ],
};
