import { range } from '@celkit/gpu-test';

export default {
  domains: {
    ramp: range(0, 1),
    size: range(0, 1),
    metallic: range(0, 1),
    lit: range(0, 1),
    color: range(0, 1),
    strength: range(0, 10),
    shadowStrength: range(0, 1),
  },
  defaults: {
    ramp: [1, 0.8, 0.4],
    size: 0.5,
    metallic: 1,
    lit: 1,
    color: [1, 1, 0.5],
    strength: 2,
    shadowStrength: 0.2,
  },
  cases: [
    { name: 'is the tinted ramp in light', args: {}, expected: [1, 0.8, 0.2] },
    { name: 'is weaker in shadow', args: { lit: 0 }, expected: [0.2, 0.16, 0.04] },
    { name: 'keeps to metal', args: { metallic: 0 }, expected: [0, 0, 0] },
  ],
};
