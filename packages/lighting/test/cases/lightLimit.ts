import { range } from '@celkit/gpu-test';

export default {
  domains: { color: range(0, 2), base: range(0, 1), extra: range(0, 16), ceiling: range(1, 4) },
  defaults: { color: [0.2, 0.1, 0.05], base: [0.4, 0.2, 0.1], ceiling: 1.5 },
  cases: [
    { name: 'changes nothing without a light', args: { extra: [0, 0, 0] }, expected: [0.2, 0.1, 0.05] },
    { name: 'adds a faint light in full', args: { extra: [0.01, 0, 0] }, expected: [0.204, 0.1, 0.05] },
    { name: 'keeps the painted hue under any light', args: { extra: [1e5, 1e5, 1e5] }, expected: [0.6, 0.3, 0.15] },
    {
      name: 'never clips a channel',
      args: { base: [0.8, 0.4, 0.2], extra: [1e5, 1e5, 1e5], ceiling: 4 },
      expected: [1, 0.5, 0.25],
    },
    { name: 'never darkens a highlight', args: { color: [2, 2, 2], extra: [1, 1, 1] }, expected: [2, 2, 2] },
  ],
};
