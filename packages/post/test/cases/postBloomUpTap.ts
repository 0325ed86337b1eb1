import { oneOf, range } from '@celkit/gpu-test';

const sixteenths = [1, 2, 1, 2, 4, 2, 1, 2, 1];

export default {
  domains: { uv: range(0, 1), index: oneOf(...sixteenths.keys()), texelSize: range(0, 1), radius: range(0, 2) },
  defaults: { uv: [0.5, 0.5], texelSize: [0.05, 0.1], radius: 2 },
  cases: sixteenths.map((weight, index) => ({
    name: `places and weighs tap ${index}`,
    args: { index },
    expected: [[0.4, 0.5, 0.6][index % 3], [0.3, 0.5, 0.7][Math.floor(index / 3)], weight / 16],
  })),
};
