import { range } from '@celkit/gpu-test';

export default {
  domains: { lit: range(0, 1), row: range(0, 1), offset: range(0, 1) },
  defaults: { row: 0.3125, offset: 0.75 },
  cases: [
    { name: 'starts at the offset', args: { lit: 0 }, expected: [0.75, 0.3125] },
    { name: 'ends at the right edge', args: { lit: 1 }, expected: [1, 0.3125] },
    { name: 'is linear between', args: { lit: 0.4 }, expected: [0.85, 0.3125] },
  ],
};
