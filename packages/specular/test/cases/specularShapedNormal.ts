import { direction, range } from '@celkit/gpu-test';

export default {
  domains: { normal: direction, position: range(-2, 2), headCenter: range(-2, 2), radius: range(0, 1) },
  defaults: { normal: [0, 0, 1], headCenter: [0, 1, 0], radius: 0.4 },
  cases: [
    { name: "is the sphere's near the head", args: { position: [0.1, 1, 0] }, expected: [1, 0, 0] },
    {
      name: 'is halfway at three quarters of the radius',
      args: { position: [0.3, 1, 0] },
      expected: [Math.SQRT1_2, 0, Math.SQRT1_2],
    },
    { name: "is the surface's own beyond", args: { position: [0, 0, 0] }, expected: [0, 0, 1] },
  ],
};
