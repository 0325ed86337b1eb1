import { direction, range } from '@celkit/gpu-test';

export default {
  domains: {
    normal: direction,
    position: range(-2, 2),
    headCenter: range(-2, 2),
    headForward: direction,
    headUp: direction,
    radii: range(0.25, 4),
    amount: range(0, 1),
  },
  defaults: {
    normal: [1, 0, 0],
    position: [0, 1.06, 0.08],
    headCenter: [0, 1, 0],
    headForward: [0, 0, 1],
    headUp: [0, 1, 0],
    radii: [1, 1, 1],
    amount: 1,
  },
  cases: [
    { name: 'points away from the centre', args: {}, expected: [0, 0.6, 0.8] },
    { name: "keeps the artist's normal at amount 0", args: { amount: 0 }, expected: [1, 0, 0] },
    { name: 'is a unit vector half way', args: { amount: 0.5 }, expected: [1, 0.6, 0.8].map((c) => c * Math.SQRT1_2) },
    {
      name: "is an ellipsoid's gradient",
      args: { position: [0, 1.24, 0.08], radii: [1, 2, 1] },
      expected: [0, 0.6, 0.8],
    },
    {
      name: 'turns the ellipsoid with the head',
      args: { position: [0.24, 1, 0.08], headUp: [1, 0, 0], radii: [1, 2, 1] },
      expected: [0.6, 0, 0.8],
    },
    { name: 'keeps the normal at the centre', args: { position: [0, 1, 0] }, expected: [1, 0, 0] },
    {
      name: 'keeps the normal where the two cancel',
      args: { normal: [0, 0, -1], position: [0, 1, 1], amount: 0.5 },
      expected: [0, 0, -1],
    },
  ],
};
