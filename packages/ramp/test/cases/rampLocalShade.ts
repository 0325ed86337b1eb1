import { range } from '@celkit/gpu-test';

const white = [1, 1, 1];

export default {
  domains: { base: range(0, 1), tint: range(0, 1), follow: range(0, 1), chroma: range(0, 1), depth: range(0, 1) },
  defaults: { base: white, tint: [0.81, 0.49, 0.64], follow: 1, chroma: 1, depth: 0 },
  cases: [
    { name: 'gives white the tint itself', args: {}, expected: [0.81, 0.49, 0.64] },
    { name: 'gives a grey the tint itself', args: { base: [0.25, 0.25, 0.25] }, expected: [0.81, 0.49, 0.64] },
    // The tint's roots are 0.9, 0.7 and 0.8, whose luma is 0.74974.
    { name: 'is grey where no chroma may be added', args: { chroma: 0 }, expected: Array(3).fill(0.74974 ** 2) },
    { name: 'is at least as deep as asked', args: { tint: white, depth: 0.2 }, expected: [0.64, 0.64, 0.64] },
    {
      name: "takes no more than half a dark colour's value",
      args: { base: [0.01, 0.01, 0.01], tint: white, depth: 0.2 },
      expected: [0.25, 0.25, 0.25],
    },
    {
      name: 'is the tint on an opposing colour that is not followed',
      args: { base: [0.2, 0.7, 0.3], follow: 0 },
      expected: [0.81, 0.49, 0.64],
    },
  ],
};
