import { range } from '@celkit/gpu-test';
import type { Numbers, Vectors } from '../laws.ts';

export default {
  domains: { cool: range(0, 1), warm: range(0, 1), gamma: range(0.1, 32) },
  cases: [
    {
      name: 'raises the mean to the gamma',
      args: { cool: [0.2, 0, 1], warm: [0.8, 0, 0.6], gamma: 2 },
      expected: [0.25, 0, 0.64],
    },
  ],
  reference: ({ cool, warm, gamma }: Vectors<'cool' | 'warm'> & Numbers<'gamma'>) =>
    cool.map((value, channel) => ((value + warm[channel]) / 2) ** gamma),
};
