import { range } from '@celkit/gpu-test';

export default {
  domains: { base: range(0, 1), mask: range(0, 1), color: range(0, 1), amount: range(0, 1) },
  defaults: { base: [1, 0.8, 0.5], mask: 0.5, color: [1, 0.6, 0.2] },
  cases: [
    { name: 'changes nothing at rest', args: { amount: 0 }, expected: [1, 0.8, 0.5] },
    { name: 'tints by mask times amount', args: { amount: 0.5 }, expected: [1, 0.72, 0.4] },
  ],
};
