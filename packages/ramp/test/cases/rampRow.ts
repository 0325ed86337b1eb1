import { oneOf } from '@celkit/gpu-test';

export default {
  domains: {
    region: oneOf(0, 1, 2, 3, 4, 5, 6, 7),
    lowRegions: oneOf([7, 6, 5, 4], [0, 63, 3, 2]),
    highRegions: oneOf([3, 2, 1, 0], [9, 4, 63, 1]),
    rowCount: oneOf(1, 8, 10, 64),
  },
  defaults: { lowRegions: [0, 1, 2, 3], highRegions: [7, 6, 5, 4], rowCount: 8 },
  cases: [
    { name: 'gives the middle of a row', args: { region: 1 }, expected: 0.1875 },
    { name: "follows a character's own table", args: { region: 4 }, expected: 0.9375 },
    { name: 'keeps to the only row of a hair ramp', args: { region: 5, rowCount: 1 }, expected: 0.5 },
  ],
  reference: ({ region, lowRegions, highRegions, rowCount }) =>
    (Math.min([...lowRegions, ...highRegions][region], rowCount - 1) + 0.5) / rowCount,
};
