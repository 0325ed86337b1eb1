import { range } from '@celkit/gpu-test';

export default {
  domains: { alpha: range(0, 1) },
  cases: [
    { name: 'is 0 for skin', args: { alpha: 5 / 255 }, expected: 0 },
    { name: 'reads a noisy alpha', args: { alpha: 163 / 255 }, expected: 5 },
    { name: 'stays at 7 for opaque white', args: { alpha: 1 }, expected: 7 },
  ],
  reference: ({ alpha }) => Math.floor(8 * alpha),
};
