import { range } from '@celkit/gpu-test';

export default {
  domains: { uv: range(-2, 2), tiling: range(1, 100) },
  cases: [{ name: 'tiles twenty times', args: { uv: [0.1, 0.55], tiling: 20 }, expected: [2, 11] }],
};
