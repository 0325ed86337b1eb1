import { range } from '@celkit/gpu-test';

export default {
  domains: {
    value: range(0, 1),
    sharpness: range(0, 1),
    light: range(0, 1),
    footprint: range(0, 1),
    softness: range(0, 0.4),
  },
  defaults: { sharpness: 0.5, light: [0.5, 1, 1, 0], footprint: 0, softness: 0.1 },
  cases: [
    {
      name: 'is a whole edge into the light at the middle of the map, at 90°',
      args: { value: 0.5 },
      expected: [1, 0, 0],
    },
    {
      name: 'is linear in the angle: 108° is an edge further',
      args: { value: 0.5, light: [0.654508, 1, 1, 0] },
      expected: [0, 0, 0],
    },
    { name: 'is in shadow where the map is dark', args: { value: 0.2 }, expected: [0, 0, 0] },
    { name: 'is halfway to the front tint, 0.15 past the edge', args: { value: 0.558333 }, expected: [1, 0.5, 0] },
    { name: 'is white where the map is bright', args: { value: 0.9 }, expected: [1, 1, 1] },
    { name: 'narrows the edge where green is high', args: { value: 0.5, sharpness: 0.9 }, expected: [1, 1, 0.4] },
    {
      name: 'ignores the map under a light from dead ahead',
      args: { value: 0, light: [0, 1, 0, 1] },
      expected: [1, 1, 1],
    },
  ],
  tolerance: { value: 0.005, reason: 'acos need only be good to 1e-4, and the edge multiplies that by 40' },
};
