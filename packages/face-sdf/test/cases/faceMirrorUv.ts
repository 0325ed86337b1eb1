import { oneOf, range } from '@celkit/gpu-test';

export default {
  domains: { uv: range(-2, 2), light: oneOf([0.5, 1, 1, 1], [0.5, -1, 1, 1]), axis: range(0, 1) },
  defaults: { uv: [0.2, 0.7], axis: 0.5 },
  cases: [
    { name: 'keeps the map for light from the left', args: { light: [0.5, 1, 1, 1] }, expected: [0.2, 0.7] },
    {
      name: 'mirrors inside the texture for light from the right',
      args: { light: [0.5, -1, 1, 1] },
      expected: [0.8, 0.7],
    },
    { name: 'mirrors about any axis', args: { light: [0.5, -1, 1, 1], axis: 0.25 }, expected: [0.3, 0.7] },
  ],
};
