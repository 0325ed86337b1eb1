import { direction, range } from '@celkit/gpu-test';

export default {
  domains: {
    normal: direction,
    toEye: direction,
    footprint: range(0, 1),
    threshold: range(0, 1),
    softness: range(0, 1),
  },
  defaults: { toEye: [0, 0, 1], footprint: 0, threshold: 0.3, softness: 0 },
  cases: [
    { name: 'is 1 at a grazing angle', args: { normal: [0.96, 0, 0.28] }, expected: 1 },
    { name: 'is 0 facing the eye', args: { normal: [0, 0, 1] }, expected: 0 },
    { name: 'spreads a hard edge over a pixel', args: { normal: [0.96, 0, 0.28], footprint: 0.08 }, expected: 0.84375 },
  ],
};
