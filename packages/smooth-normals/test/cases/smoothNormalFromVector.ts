import { direction, range } from '@celkit/gpu-test';

export default {
  domains: { stored: range(-2, 2), fallback: direction },
  defaults: { fallback: [0, 1, 0] },
  cases: [
    { name: 'normalises', args: { stored: [3, 0, -4] }, expected: [0.6, 0, -0.8] },
    { name: 'falls back where the attribute is missing', args: { stored: [0, 0, 0] }, expected: [0, 1, 0] },
  ],
};
