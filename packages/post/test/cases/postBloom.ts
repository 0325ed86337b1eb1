import { range } from '@celkit/gpu-test';

export default {
  domains: { color: range(0, 16), glow: range(0, 16), tint: range(0, 1), intensity: range(0, 4) },
  cases: [
    {
      name: 'adds the tinted glow',
      args: { color: [0.1, 0.2, 0.3], glow: [1, 1, 2], tint: [1, 0, 0.5], intensity: 0.5 },
      expected: [0.6, 0.2, 0.8],
    },
  ],
};
