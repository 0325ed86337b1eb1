import { direction, range } from '@celkit/gpu-test';

export default {
  domains: {
    normal: direction,
    toEye: direction,
    halfLambert: range(0, 1),
    power: range(0.5, 16),
    lightMask: range(0, 1),
  },
  defaults: { normal: [0.8, 0, 0.6], toEye: [0, 0, 1], halfLambert: 0.25, power: 2, lightMask: 0 },
  cases: [
    { name: 'is (1 - N·V) to the power', args: {}, expected: 0.16 },
    { name: 'is masked by the light', args: { lightMask: 1 }, expected: 0.04 },
    { name: 'is 0 when rounding takes N·V past 1', args: { normal: [0, 0, 1.0001], power: 0.5 }, expected: 0 },
    { name: 'stops at 1 on a back face', args: { normal: [0, 0, -1] }, expected: 1 },
  ],
};
