import { range } from '@celkit/gpu-test';
import type { Vectors } from '../laws.ts';

export default {
  domains: { base: range(0, 1), tint: range(0, 1) },
  defaults: { tint: [1, 1, 1] },
  cases: [
    {
      name: 'keeps the largest channel alone, as a vector',
      args: { base: [0.8, 0.5, 0.2] },
      expected: [0.32, 0.05, 0.008],
    },
    {
      name: 'keeps channels within 0.004 of it',
      args: { base: [0.8, 0.798, 0.79] },
      expected: [0.32, 0.318402, 0.12482],
    },
  ],
  reference: ({ base, tint }: Vectors<'base' | 'tint'>) =>
    base.map((value, channel) => (Math.max(...base) - value <= 0.004 ? 0.5 : 0.2) * value ** 2 * tint[channel]),
};
