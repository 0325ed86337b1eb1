import { range } from '@celkit/gpu-test';

export default {
  domains: { color: range(0, 4), matcap: range(0, 1), mask: range(0, 1), multiply: range(0, 1), add: range(0, 4) },
  defaults: { color: [0.5, 0.5, 1], matcap: [0.2, 0.4, 0.6], mask: 1, multiply: 0, add: 0 },
  cases: [
    { name: 'multiplies', args: { multiply: 1 }, expected: [0.1, 0.2, 0.6] },
    { name: 'adds', args: { add: 0.5 }, expected: [0.6, 0.7, 1.3] },
    { name: 'does nothing outside the mask', args: { mask: 0, multiply: 1, add: 1 }, expected: [0.5, 0.5, 1] },
  ],
};
