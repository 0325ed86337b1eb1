import { direction, range } from '@celkit/gpu-test';

export default {
  domains: {
    normal: direction,
    positionDx: range(-1, 1),
    positionDy: range(-1, 1),
    uvDx: range(-1, 1),
    uvDy: range(-1, 1),
  },
  // An upright image on a wall that faces +Z: u rises to the right and v downward.
  defaults: {
    normal: [0, 0, 1],
    positionDx: [0.01, 0, 0],
    positionDy: [0, 0.01, 0],
    uvDx: [0.002, 0],
    uvDy: [0, -0.002],
  },
  cases: [
    { name: "matches glTF's tangent for an upright image", args: {}, expected: [1, 0, 0, 1] },
    {
      name: "is the same where the screen's y runs down",
      args: { positionDy: [0, -0.01, 0], uvDy: [0, 0.002] },
      expected: [1, 0, 0, 1],
    },
    { name: 'flips for mirrored UVs', args: { uvDx: [-0.002, 0] }, expected: [-1, 0, 0, -1] },
    { name: 'turns with the image', args: { uvDx: [0, 0.002], uvDy: [0.002, 0] }, expected: [0, 1, 0, 1] },
    {
      name: 'holds in extreme close-up',
      args: { positionDx: [1e-6, 0, 0], positionDy: [0, 1e-6, 0], uvDx: [1e-6, 0], uvDy: [0, -1e-6] },
      expected: [1, 0, 0, 1],
    },
    { name: 'is zero where the UVs have no area', args: { uvDx: [0, 0], uvDy: [0, 0] }, expected: [0, 0, 0, 1] },
  ],
};
