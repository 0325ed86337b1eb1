import { direction, range } from '@celkit/gpu-test';

export default {
  domains: {
    forward: direction,
    toEye: direction,
    strength: range(0, 1),
    fadeStart: range(0, 90),
    fadeEnd: range(0, 90),
  },
  defaults: { forward: [0, 0, 1], strength: 0.6, fadeStart: 0, fadeEnd: 90 },
  tolerance: { value: 2e-3, reason: 'WGSL lets a cosine be off by 2^-11, and a narrow fade magnifies that' },
  cases: [
    { name: 'is full from straight ahead', args: { toEye: [0, 0, 1] }, expected: 0.6 },
    { name: 'is half at 60°', args: { toEye: [Math.sqrt(0.75), 0, 0.5] }, expected: 0.3 },
    { name: 'is full up to fadeStart', args: { toEye: [0, 0.6, 0.8], fadeStart: 40 }, expected: 0.6 },
    { name: 'is gone past fadeEnd', args: { toEye: [0.8, 0, 0.6], fadeEnd: 50 }, expected: 0 },
    { name: 'never shows from behind', args: { toEye: [0.96, 0, -0.28], fadeStart: 170, fadeEnd: 180 }, expected: 0 },
    { name: 'follows the head', args: { forward: [1, 0, 0], toEye: [1, 0, 0] }, expected: 0.6 },
  ],
};
