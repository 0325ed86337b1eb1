import { range } from '@celkit/gpu-test';
import { MathUtils } from 'three';

const { lerp } = MathUtils;

export default {
  domains: { diffuse: range(0, 2), ramp: range(0, 1), base: range(0, 1), mixBase: range(0, 1) },
  cases: [
    {
      name: 'keeps a fifth of the ramped colour',
      args: { diffuse: [0.5, 0.5, 0.5], ramp: [1, 0.4, 0.2], base: [1, 0.8, 0.6], mixBase: 0.8 },
      expected: [0.9, 0.68, 0.5],
    },
  ],
  reference: ({ diffuse, ramp, base, mixBase }) => base.map((c, i) => lerp(diffuse[i] * ramp[i], c, mixBase)),
};
