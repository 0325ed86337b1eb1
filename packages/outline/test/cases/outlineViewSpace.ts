import { range } from '@celkit/gpu-test';
import { type Law, lawDefaults, lawDomains, moved, type Numbers } from '../laws.ts';

export default {
  domains: { ...lawDomains, depthMask: range(0, 1), width: range(0, 20), bias: range(-10, 10) },
  defaults: { ...lawDefaults, normal: [0.6, 0, 0.8], width: 10, bias: -4 },
  cases: [
    { name: 'replaces z by the bias', args: { depthMask: 0.25 }, expected: [0.006, 0, -2.03] },
    { name: 'takes no bias where the mask is 1', args: { depthMask: 1, scale: 0.5 }, expected: [0.003, 0, -2] },
  ],
  reference: ({ position, normal: [x, y], scale, depthMask, width, bias }: Law & Numbers<'depthMask' | 'bias'>) =>
    moved(position, [x, y, bias - bias * depthMask], (scale * width) / 1000),
};
