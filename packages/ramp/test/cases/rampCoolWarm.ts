import { direction, range } from '@celkit/gpu-test';

export default {
  domains: { cool: range(0, 1), warm: range(0, 1), toLight: direction },
  defaults: { cool: [0, 0.5, 1], warm: [1, 0.5, 0] },
  cases: [
    { name: 'is warm under overhead light', args: { toLight: [0, 1, 0] }, expected: [1, 0.5, 0] },
    { name: 'is cool in light from below', args: { toLight: [0, -1, 0] }, expected: [0, 0.5, 1] },
    { name: "blends by the light's height", args: { toLight: [0.8, 0.6, 0] }, expected: [0.8, 0.5, 0.2] },
  ],
};
