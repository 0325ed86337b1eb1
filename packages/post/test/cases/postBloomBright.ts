import { range } from '@celkit/gpu-test';

export default {
  domains: { color: range(0, 16), factor: range(0, 4), threshold: range(0, 4), knee: range(0, 1) },
  defaults: { factor: 1, threshold: 1, knee: 0.2 },
  cases: [
    { name: 'is 0 below the knee', args: { color: [0.8, 0.5, 0] }, expected: [0, 0, 0] },
    { name: 'is a quarter of the knee at the threshold', args: { color: [1, 0.5, 0] }, expected: [0.05, 0.025, 0] },
    { name: 'is the excess, in the same hue', args: { color: [1, 4, 2], knee: 0 }, expected: [0.75, 3, 1.5] },
    { name: 'is scaled by the material', args: { color: [3, 3, 3], factor: 0.25 }, expected: [0.5, 0.5, 0.5] },
    {
      name: 'never gives more than the colour',
      args: { color: [0.01, 0, 0], threshold: 0, knee: 1 },
      expected: [0.01, 0, 0],
    },
  ],
};
