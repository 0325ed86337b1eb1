import { direction, range } from '@celkit/gpu-test';
import { orthographic, perspective, projection } from '../cameras.ts';

export default {
  domains: { uv: range(0, 1), normal: direction, depth: range(0, 100), clipFromView: projection, width: range(0, 10) },
  defaults: { uv: [0.5, 0.5], normal: [0.1, 0, 1], depth: 1, clipFromView: perspective(30), width: 4 },
  cases: [
    { name: 'reaches width / (100 (1 + depth))', args: {}, expected: [0.52, 0.5] },
    { name: 'goes the way the normal points', args: { normal: [-0.1, 0, 1] }, expected: [0.48, 0.5] },
    { name: 'still reaches when the normal has no x', args: { normal: [0, 1, 0] }, expected: [0.52, 0.5] },
    {
      name: 'covers as many pixels on a wide screen',
      args: { clipFromView: perspective(30, 2) },
      expected: [0.51, 0.5],
    },
    {
      name: 'ignores how far off an orthographic camera stands',
      args: { clipFromView: orthographic(Math.tan(Math.PI / 12)), depth: 40 },
      expected: [0.52, 0.5],
    },
    { name: 'clamps to the screen', args: { uv: [0.99, 0.5] }, expected: [1, 0.5] },
  ],
};
