import { range } from '@celkit/gpu-test';

export default {
  domains: { lit: range(0, 1), mask: range(0, 1), strength: range(0, 1) },
  defaults: { lit: 0.2, mask: 1, strength: 1 },
  cases: [
    { name: 'lights what is marked', args: {}, expected: 1 },
    { name: 'leaves the rest', args: { mask: 0 }, expected: 0.2 },
    { name: 'lifts part of the way', args: { strength: 0.5 }, expected: 0.6 },
  ],
};
