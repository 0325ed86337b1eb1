import { range } from '@celkit/gpu-test';

export default {
  domains: { mapped: range(0, 1), original: range(0, 4), keepHue: range(0, 1) },
  cases: [
    {
      name: 'puts the middle channel where it lay between the others',
      args: { mapped: [0.9, 0.6, 0.1], original: [1.1, 0.35, 0.1], keepHue: 1 },
      expected: [0.9, 0.3, 0.1],
    },
    {
      name: 'goes part of the way',
      args: { mapped: [0.1, 0.9, 0.6], original: [0.1, 1.1, 0.35], keepHue: 0.5 },
      expected: [0.1, 0.9, 0.45],
    },
    {
      name: 'leaves grey alone',
      args: { mapped: [0.7, 0.7, 0.7], original: [2, 2, 2], keepHue: 1 },
      expected: [0.7, 0.7, 0.7],
    },
  ],
};
