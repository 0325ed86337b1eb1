import { range } from '@celkit/gpu-test';
import { MathUtils } from 'three';

const { lerp, smoothstep } = MathUtils;

export default {
  domains: {
    value: range(0, 1),
    light: range(0, 1),
    footprint: range(0, 1),
    offset: range(-1, 1),
    softness: range(0, 0.5),
  },
  defaults: { light: [0.5, 1, 1, 1], footprint: 0, offset: 0, softness: 0.1 },
  cases: [
    { name: 'is smooth across the threshold', args: { value: 0.55 }, expected: 0.84375 },
    { name: 'adds its offset', args: { value: 0.3, offset: 0.2 }, expected: 0.5 },
    { name: 'is hard at softness 0', args: { value: 0.499, softness: 0 }, expected: 0 },
    {
      name: 'spreads a hard edge over one pixel',
      args: { value: 0.505, softness: 0, footprint: 0.02 },
      expected: 0.84375,
    },
    {
      name: 'darkens a texel of 1 with the light dead behind',
      args: { value: 1, offset: 0.2, light: [1, 1, 0, 0] },
      expected: 0,
    },
  ],
  reference: ({ value, light: [t, , weight, plain], footprint, offset, softness }) => {
    const s = Math.max(softness, footprint / 2);
    return lerp(plain, smoothstep(value + offset, t - s, t + s), weight);
  },
};
