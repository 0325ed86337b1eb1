import { range } from '@celkit/gpu-test';

export default {
  domains: {
    mode: range(0, 2),
    base: range(0, 1),
    matcap: range(0, 1),
    mask: range(0, 1),
    tint: range(0, 1),
    strength: range(0, 1),
  },
  defaults: { base: [0.2, 0.4, 0.8], matcap: [0.5, 0.25, 0.75], mask: 1, tint: [1, 1, 1], strength: 1 },
  cases: [
    { name: 'mixes', args: { mode: 0, mask: 0.5 }, expected: [0.35, 0.325, 0.775] },
    { name: 'adds, tinted', args: { mode: 1, tint: [1, 0, 0.2] }, expected: [0.7, 0.4, 0.95] },
    { name: 'overlays', args: { mode: 2 }, expected: [0.2, 0.2, 0.9] },
    { name: 'leaves what is outside the mask', args: { mode: 1, mask: 0 }, expected: [0.2, 0.4, 0.8] },
  ],
};
