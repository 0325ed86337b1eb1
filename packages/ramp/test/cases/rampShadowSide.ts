import { range } from '@celkit/gpu-test';

export default {
  domains: { ramp: range(0, 1), lit: range(0, 1) },
  defaults: { ramp: [0.8, 0.4, 0.6] },
  cases: [
    { name: 'is the ramp in shadow', args: { lit: 0 }, expected: [0.8, 0.4, 0.6] },
    { name: 'is white in light', args: { lit: 1 }, expected: [1, 1, 1] },
  ],
};
