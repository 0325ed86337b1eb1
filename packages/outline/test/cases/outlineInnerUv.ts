import { range } from '@celkit/gpu-test';

export default {
  domains: { uv: range(-2, 2), footprint: range(0, 1), mapSize: range(1, 8192), softness: range(0, 4) },
  defaults: { footprint: [0.01, 0.01], mapSize: [10, 20], softness: 1 },
  cases: [
    { name: 'goes to the centre of a magnified texel', args: { uv: [0.42, 0.44] }, expected: [0.45, 0.425] },
    { name: 'crosses from texel to texel in one pixel', args: { uv: [0.4025, 0.3975] }, expected: [0.425, 0.3875] },
    {
      name: 'leaves a minified texture alone',
      args: { uv: [0.42, 0.44], footprint: [0.3, 0.3] },
      expected: [0.42, 0.44],
    },
  ],
};
