import { direction, range } from '@celkit/gpu-test';

export default {
  domains: {
    normal: direction,
    red: range(-4, 4),
    green: range(-4, 4),
    blue: range(-4, 4),
    flatten: range(0, 1),
    strength: range(0, 4),
  },
  defaults: {
    normal: [0, 0, 1],
    red: [0.5, 0.1, 0.1, 0.1, 0.1, 0.1, 0.1, 0.1, 0.1],
    green: [0.4, 0, 0, 0, 0, 0, 0.2, 0, 0],
    blue: [0.3, 0, -0.2, 0, 0, 0, 0, 0, 0],
    flatten: 0,
    strength: 1,
  },
  cases: [
    { name: 'sums its terms', args: {}, expected: [0.8, 0.8, 0.1] },
    { name: 'is exactly the mean colour when flattened', args: { flatten: 1 }, expected: [0.5, 0.4, 0.3] },
    { name: 'does not renormalise a shortened normal', args: { flatten: 0.5, strength: 2 }, expected: [1.2, 1, 0.4] },
    { name: 'never rings below zero', args: { blue: [0.1, 0, -1, 0, 0, 0, 0, 0, 0] }, expected: [0.8, 0.8, 0] },
  ],
  reference: ({ normal, red, green, blue, flatten, strength }) => {
    const [x, y, z] = normal.map((c) => c * (1 - flatten));
    const terms = [1, y, z, x, x * y, y * z, 2 * z * z - x * x - y * y, x * z, x * x - y * y];
    return [red, green, blue].map(
      (list) =>
        strength *
        Math.max(
          0,
          terms.reduce((sum, term, i) => sum + term * list[i], 0),
        ),
    );
  },
};
