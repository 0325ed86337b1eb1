import { direction, range } from '@celkit/gpu-test';

export default {
  domains: { uv: range(0, 1), direction, viewSize: range(1, 8192), width: range(0, 16) },
  defaults: { uv: [0.5, 0.5], viewSize: [200, 100], width: 4 },
  cases: [
    { name: 'reaches half the width in x', args: { direction: [-1, 0] }, expected: [0.49, 0.5] },
    { name: 'reaches as many pixels in y', args: { direction: [0, 1] }, expected: [0.5, 0.52] },
    { name: 'clamps to the screen', args: { uv: [1, 0], direction: [1, 0] }, expected: [1, 0] },
  ],
};
