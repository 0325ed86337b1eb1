import { range } from '@celkit/gpu-test';

export default {
  domains: { color: range(0, 1) },
  cases: [
    { name: 'encodes both segments', args: { color: [0.002, 0.18, 0.5] }, expected: [0.02584, 0.461356, 0.735357] },
    { name: 'clamps', args: { color: [-1, 1, 5] }, expected: [0, 1, 1] },
  ],
  reference: ({ color }: { color: number[] }) =>
    color.map((value) => (value <= 0.0031308 ? 12.92 * value : 1.055 * value ** (1 / 2.4) - 0.055)),
};
