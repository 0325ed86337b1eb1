import { range } from '@celkit/gpu-test';

export default {
  domains: { color: range(0, 1) },
  cases: [
    { name: 'decodes both segments', args: { color: [0.02584, 0.461356, 0.5] }, expected: [0.002, 0.18, 0.214041] },
    { name: 'clamps', args: { color: [-1, 1, 5] }, expected: [0, 1, 1] },
  ],
  reference: ({ color }: { color: number[] }) =>
    color.map((value) => (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4)),
};
