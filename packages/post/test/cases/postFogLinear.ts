import { range } from '@celkit/gpu-test';

export default {
  domains: { color: range(0, 4), depth: range(0, 100), tint: range(0, 1), start: range(0, 100), end: range(0, 100) },
  defaults: { color: [1, 0, 0.5], tint: [0, 1, 0.5], start: 2, end: 10 },
  cases: [
    { name: 'is clear before the start', args: { depth: 1 }, expected: [1, 0, 0.5] },
    { name: 'is a quarter fog a quarter of the way', args: { depth: 4 }, expected: [0.75, 0.25, 0.5] },
    { name: 'is a wall when start and end meet', args: { depth: 2.1, end: 2 }, expected: [0, 1, 0.5] },
  ],
};
