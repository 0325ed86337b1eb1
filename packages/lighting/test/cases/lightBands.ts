import { range } from '@celkit/gpu-test';

export default {
  domains: { amount: range(0, 1), footprint: range(0, 0.2), count: range(1, 8), softness: range(0, 1) },
  defaults: { footprint: 0, count: 2, softness: 0 },
  cases: [
    ...[
      [0.2, 0],
      [0.3, 0.5],
      [0.7, 0.5],
      [0.8, 1],
      [1, 1],
    ].map(([amount, expected]) => ({ name: `rounds ${amount} to ${expected}`, args: { amount }, expected })),
    { name: 'spreads an edge over one pixel', args: { amount: 0.26, footprint: 0.04 }, expected: 0.421875 },
    { name: 'gives no light from none, however soft', args: { amount: 0, footprint: 1, softness: 1 }, expected: 0 },
  ],
};
