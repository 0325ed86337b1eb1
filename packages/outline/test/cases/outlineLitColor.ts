import { range } from '@celkit/gpu-test';

export default {
  domains: { base: range(0, 1), halfLambert: range(0, 1), color: range(0, 1) },
  defaults: { base: [0.8, 0.4, 0.2], color: [0.5, 0.5, 0.5] },
  cases: [
    {
      name: 'is the base times half the colour to the power 1.5',
      args: { halfLambert: 1 },
      expected: [0.1, 0.05, 0.025],
    },
    { name: 'is half that away from the light', args: { halfLambert: 0 }, expected: [0.05, 0.025, 0.0125] },
  ],
};
