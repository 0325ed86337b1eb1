import { oneOf, range } from '@celkit/gpu-test';

export default {
  domains: { region: oneOf(0, 1, 2, 3, 4, 5, 6, 7), lowValues: range(-100, 100), highValues: range(-100, 100) },
  defaults: {
    lowValues: Array.from({ length: 16 }, (_, index) => index),
    highValues: Array.from({ length: 16 }, (_, index) => 16 + index),
  },
  cases: [
    { name: 'picks a column of the first matrix', args: { region: 1 }, expected: [4, 5, 6, 7] },
    { name: 'picks a column of the second', args: { region: 7 }, expected: [28, 29, 30, 31] },
  ],
  reference: ({ region, lowValues, highValues }) => [...lowValues, ...highValues].slice(4 * region, 4 * region + 4),
};
