import { direction, oneOf, range } from '@celkit/gpu-test';

/** Four metres across, looking down -Z, so that a texel of a map of 100 is 4 cm. */
const webgl = [0.5, 0, 0, 0, 0, 0.5, 0, 0, 0, 0, -0.5, 0, 0, 0, 0, 1];
const webgpu = [0.5, 0, 0, 0, 0, 0.5, 0, 0, 0, 0, -0.25, 0, 0, 0, 0.5, 1];

export default {
  domains: {
    position: range(-5, 5),
    normal: direction,
    toLight: direction,
    lightFromWorld: oneOf(webgl, webgpu),
    clipOrigin: oneOf([-1, -1], [1, 0]),
    mapSize: range(16, 8192),
    normalOffset: range(0, 8),
    depthBias: range(0, 8),
  },
  defaults: {
    position: [1, 1, 1],
    normal: [0, 0, 1],
    toLight: [0, 0, 1],
    lightFromWorld: webgl,
    clipOrigin: [-1, -1],
    mapSize: 100,
    normalOffset: 2,
    depthBias: 0,
  },
  cases: [
    { name: 'does not move a surface that faces the light', args: {}, expected: [0.75, 0.75, 0.25] },
    { name: 'moves a grazed one along its normal', args: { normal: [1, 0, 0] }, expected: [0.77, 0.75, 0.25] },
    { name: 'moves toward the light by the bias', args: { depthBias: 3 }, expected: [0.75, 0.75, 0.22] },
    {
      name: 'runs v downward in WebGPU',
      args: { lightFromWorld: webgpu, clipOrigin: [1, 0] },
      expected: [0.75, 0.25, 0.25],
    },
  ],
};
