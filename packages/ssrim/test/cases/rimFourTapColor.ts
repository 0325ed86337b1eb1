import { range } from '@celkit/gpu-test';

export default {
  domains: { rim: range(0, 1), base: range(0, 1), tint: range(0, 4) },
  cases: [
    {
      name: 'is 0.3 of the tinted base',
      args: { rim: 1, base: [1, 0.5, 0.2], tint: [1, 1, 2] },
      expected: [0.3, 0.15, 0.12],
    },
  ],
};
