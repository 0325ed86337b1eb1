import { range } from '@celkit/gpu-test';

export default {
  domains: {
    rim: range(0, 1),
    lit: range(0, 1),
    mask: range(0, 1),
    shadowStrength: range(0, 1),
    maskStrength: range(0, 1),
  },
  defaults: { rim: 0.8, lit: 1, mask: 1, shadowStrength: 0.5, maskStrength: 1 },
  cases: [
    { name: 'is whole in light', args: {}, expected: 0.8 },
    { name: 'is weaker in shadow', args: { lit: 0 }, expected: 0.4 },
    { name: 'is masked', args: { mask: 0.25 }, expected: 0.2 },
    { name: 'can ignore the mask', args: { mask: 0, maskStrength: 0 }, expected: 0.8 },
  ],
};
