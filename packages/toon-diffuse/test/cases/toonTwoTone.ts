import { range } from '@celkit/gpu-test';
import { MathUtils } from 'three';

const { lerp } = MathUtils;

export default {
  domains: {
    lit: range(0, 1),
    base: range(0, 1),
    shadowColor: range(0, 1),
    darkGain: range(0, 2),
    brightGain: range(0, 2),
  },
  defaults: { base: [1, 0.5, 0.2], shadowColor: [0.5, 0.4, 1], darkGain: 0.5, brightGain: 1.2 },
  cases: [
    { name: 'is the tinted dark tone in shadow', args: { lit: 0 }, expected: [0.25, 0.1, 0.1] },
    { name: 'is the bright tone in light', args: { lit: 1 }, expected: [1.2, 0.6, 0.24] },
  ],
  reference: ({ lit, base, shadowColor, darkGain, brightGain }) =>
    base.map((c, i) => lerp(c * shadowColor[i] * darkGain, c * brightGain, lit)),
};
