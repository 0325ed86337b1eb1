import { range } from '@celkit/gpu-test';

export default {
  domains: {
    coordinates: range(-20, 20),
    bindPosition: range(-1, 1),
    strokeWidth: range(0, 32),
    footprint: range(0, 4),
    taper: range(0, 1),
    brush: range(0, 1),
    frequency: range(0, 40),
  },
  defaults: { bindPosition: [0.1, 0.2, 0.3], strokeWidth: 4, footprint: 1, taper: 0, brush: 0, frequency: 6 },
  cases: [
    { name: 'is solid on the edge', args: { coordinates: [5, 1.5, 10, 0] }, expected: 1 },
    { name: 'is half covered at half the width', args: { coordinates: [5, -2, 10, 0] }, expected: 0.5 },
    { name: 'has round ends', args: { coordinates: [11.2, 1.6, 10, 0] }, expected: 0.5 },
    { name: 'is a dot for an edge seen end on', args: { coordinates: [0, 2.25, 0, 0] }, expected: 0.25 },
    { name: 'fades when thinner than a pixel', args: { coordinates: [5, 0, 10, 0], strokeWidth: 0.3 }, expected: 0.3 },
    { name: 'is sharper on a denser screen', args: { coordinates: [5, 2.25, 10, 0], footprint: 0.5 }, expected: 0 },
  ],
  tolerance: { value: 2e-3, reason: 'The noise magnifies the rounding of its position a thousandfold.' },
};
