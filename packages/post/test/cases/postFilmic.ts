import { range } from '@celkit/gpu-test';

export default {
  domains: { color: range(0, 2), exposure: range(0, 4) },
  cases: [
    {
      name: 'keeps black, lifts the middle and takes 1 to 0.86319',
      args: { color: [0, 0.5, 1], exposure: 1 },
      expected: [0, 0.557088, 0.86319],
    },
    { name: 'exposes first', args: { color: [0.25, 0.5, 0.05], exposure: 2 }, expected: [0.557088, 0.86319, 0.089138] },
    { name: 'stays within 0..1', args: { color: [1.43, 1e30, -1], exposure: 1 }, expected: [1, 1, 0] },
  ],
};
