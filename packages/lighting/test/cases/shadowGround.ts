import { direction, range } from '@celkit/gpu-test';

export default {
  domains: {
    lit: range(0, 1),
    fromFeet: range(-5, 5),
    toLight: direction,
    tint: range(0, 1),
    opacity: range(0, 1),
    fadeDistance: range(0, 20),
  },
  defaults: { lit: 0, fromFeet: [0, 0, 0], toLight: [0, 0.6, 0.8], tint: [0, 0, 0.2], opacity: 0.4, fadeDistance: 8 },
  cases: [
    { name: 'is full at the feet', args: {}, expected: [0, 0, 0.2, 0.4] },
    { name: 'is clear in the light', args: { lit: 1 }, expected: [0, 0, 0.2, 0] },
    { name: 'fades with distance', args: { fromFeet: [3, 0, 4] }, expected: [0, 0, 0.2, 0.2] },
    { name: 'is gone with the light below the ground', args: { toLight: [0, -0.6, 0.8] }, expected: [0, 0, 0.2, 0] },
  ],
};
