import { direction, range } from '@celkit/gpu-test';

export default {
  domains: {
    normal: direction,
    tangent: direction,
    toLight: direction,
    toEye: direction,
    exponent: range(1, 64),
    color: range(0, 1),
    strength: range(0, 4),
  },
  defaults: {
    normal: [0, 0.6, 0.8],
    tangent: [0, -0.8, 0.6],
    toLight: [0, 0, 1],
    toEye: [0, 0, 1],
    exponent: 2,
    color: [1, 0.5, 0],
    strength: 1,
  },
  cases: [
    { name: 'is N·H times a power of T·H', args: {}, expected: [0.288, 0.144, 0] },
    { name: 'is 0 where the strands run away', args: { tangent: [0, 0.8, -0.6] }, expected: [0, 0, 0] },
    { name: 'is 0 facing away from the light', args: { toLight: [0, -1, 0] }, expected: [0, 0, 0] },
  ],
};
