import { direction, range } from '@celkit/gpu-test';
import { perspective, projection } from '../cameras.ts';

export default {
  domains: { uv: range(0, 1), direction, clipFromView: projection, width: range(0, 2) },
  defaults: { uv: [0.5, 0.5], clipFromView: perspective(30, 2), width: 2 },
  cases: [
    { name: 'reaches width hundredths of the height', args: { direction: [0, 1] }, expected: [0.5, 0.52] },
    { name: 'covers as many pixels across', args: { direction: [1, 0] }, expected: [0.51, 0.5] },
    { name: 'clamps to the screen', args: { uv: [0, 0], direction: [-1, 0] }, expected: [0, 0] },
  ],
};
