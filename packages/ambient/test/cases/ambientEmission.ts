import { range } from '@celkit/gpu-test';
import { MathUtils } from 'three';

const { lerp } = MathUtils;

export default {
  domains: { mask: range(0, 1), base: range(0, 1), mixBase: range(0, 1), tint: range(0, 1), intensity: range(0, 16) },
  defaults: { base: [1, 0.5, 0], mixBase: 0.5, tint: [0.5, 1, 1], intensity: 4 },
  cases: [
    { name: 'is dark outside the mask', args: { mask: 0 }, expected: [0, 0, 0] },
    { name: 'may pass 1', args: { mask: 0.5 }, expected: [1, 1.5, 1] },
  ],
  reference: ({ mask, base, mixBase, tint, intensity }) =>
    base.map((c, i) => mask * lerp(1, c, mixBase) * tint[i] * intensity),
};
