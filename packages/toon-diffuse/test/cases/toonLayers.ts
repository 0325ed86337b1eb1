import { range } from '@celkit/gpu-test';
import { MathUtils } from 'three';

const { clamp } = MathUtils;

export default {
  domains: {
    halfLambert: range(0, 1),
    bias: range(0, 1),
    footprint: range(0, 1),
    lightArea: range(0, 1),
    secondShadow: range(0, 1),
  },
  defaults: { footprint: 0, lightArea: 0.51, secondShadow: 0.51 },
  cases: [
    { name: 'is lit just past the edge of a high bias', args: { halfLambert: 0.165, bias: 0.8 }, expected: [1, 0] },
    { name: 'is in the first shadow just before it', args: { halfLambert: 0.155, bias: 0.8 }, expected: [0, 0] },
    { name: 'is lit just past the edge of a low bias', args: { halfLambert: 0.9, bias: 0.2 }, expected: [1, 0] },
    { name: 'is in the first shadow just before that', args: { halfLambert: 0.89, bias: 0.2 }, expected: [0, 0] },
    { name: 'is in the second shadow where painted dark', args: { halfLambert: 0.96, bias: 0.05 }, expected: [0, 1] },
    {
      name: 'is never lit where painted dark',
      args: { halfLambert: 0.98, bias: 0.05, lightArea: 0 },
      expected: [0, 0],
    },
    {
      name: 'spreads its edge over one pixel',
      args: { halfLambert: 0.53, bias: 0.5, footprint: 0.04 },
      expected: [0.75, 0],
    },
  ],
  reference: ({ halfLambert: h, bias: m, footprint, lightArea, secondShadow }) => {
    const coverage = (margin) => clamp(0.5 + margin / (footprint / 2), 0, 1);
    if (m < 0.09) return [0, coverage(secondShadow - (h + m) / 2)];
    return [coverage((h + (m >= 0.5 ? 1.2 * m - 0.1 : 1.25 * m - 0.125)) / 2 - lightArea), 0];
  },
};
