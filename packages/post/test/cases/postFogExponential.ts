import { range } from '@celkit/gpu-test';

export default {
  domains: { color: range(0, 4), depth: range(0, 100), tint: range(0, 1), density: range(0, 2) },
  defaults: { color: [1, 0, 0.5], tint: [0, 1, 0.5], density: Math.LN2 },
  cases: [
    { name: 'halves the colour each metre at a density of ln 2', args: { depth: 2 }, expected: [0.25, 0.75, 0.5] },
    { name: 'is clear with no density', args: { depth: 100, density: 0 }, expected: [1, 0, 0.5] },
  ],
};
