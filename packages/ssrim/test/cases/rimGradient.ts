import { range } from '@celkit/gpu-test';

export default {
  domains: { depth: range(0, 4), tapDepths: range(0, 4), threshold: range(0, 1) },
  defaults: { depth: 2, threshold: 0.1 },
  cases: [
    { name: 'finds a vertical edge', args: { tapDepths: [3, 2] }, expected: 1 },
    { name: 'finds a horizontal edge', args: { tapDepths: [2, 3] }, expected: 1 },
    { name: 'finds a step toward the eye', args: { tapDepths: [1, 2] }, expected: 1 },
    { name: 'is off below the threshold', args: { tapDepths: [2.08, 1.92] }, expected: 0 },
  ],
  reference: ({ depth, tapDepths, threshold }: { depth: number; tapDepths: number[]; threshold: number }) =>
    Number(tapDepths.some((tap) => Math.abs(tap - depth) > threshold)),
};
