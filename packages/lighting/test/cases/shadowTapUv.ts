import { oneOf, range } from '@celkit/gpu-test';

export default {
  domains: { mapPosition: range(-1, 2), corner: oneOf([0, 0], [1, 0], [0, 1], [1, 1]), mapSize: range(16, 8192) },
  defaults: { mapPosition: [0.502, 0.508, 0], mapSize: 100 },
  cases: [
    { name: 'is the texel centre below', args: { corner: [0, 0] }, expected: [0.495, 0.505] },
    { name: 'is the texel centre above', args: { corner: [1, 1] }, expected: [0.505, 0.515] },
  ],
};
