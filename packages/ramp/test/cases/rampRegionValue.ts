import { oneOf, range } from '@celkit/gpu-test';

export default {
  domains: { region: oneOf(0, 1, 2, 3, 4, 5, 6, 7), lowValues: range(-100, 100), highValues: range(-100, 100) },
  defaults: { lowValues: [10, 11, 12, 13], highValues: [14, 15, 16, -17] },
  cases: [
    { name: 'picks the first', args: { region: 0 }, expected: 10 },
    { name: 'picks the last', args: { region: 7 }, expected: -17 },
  ],
  reference: ({ region, lowValues, highValues }) => [...lowValues, ...highValues][region],
};
