import { direction, range } from '@celkit/gpu-test';

export default {
  domains: {
    normal: direction,
    toLight: direction,
    toEye: direction,
    lit: range(0, 1),
    mask: range(0, 1),
    softness: range(0, 1),
  },
  defaults: { normal: [0.8, 0, 0.6], toLight: [0, 0, 1], toEye: [0, 0, 1], lit: 1, softness: 0.1 },
  cases: [
    {
      name: 'is half on where the mask passes its threshold by half the softness',
      args: { mask: 0.25 },
      expected: 0.5,
    },
    { name: 'is full in bright paint', args: { mask: 0.5 }, expected: 1 },
    { name: 'never shines where the mask is 0', args: { mask: 0, normal: [0, 0, 1] }, expected: 0 },
    { name: 'is out in shadow', args: { mask: 0.9, lit: 0 }, expected: 0 },
  ],
};
