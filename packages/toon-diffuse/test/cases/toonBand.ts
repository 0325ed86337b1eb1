import { range } from '@celkit/gpu-test';

export default {
  domains: {
    halfLambert: range(0, 1),
    bias: range(0, 1),
    footprint: range(0, 1),
    center: range(-1, 1),
    softness: range(0, 1),
  },
  defaults: { bias: 0.5, footprint: 0, center: 0, softness: 0.1 },
  cases: [
    { name: 'is 0.84375 at N·L 0.1', args: { halfLambert: 0.55 }, expected: 0.84375 },
    { name: 'keeps a bias of 0 in shadow', args: { halfLambert: 1, bias: 0, center: -0.5 }, expected: 0 },
    { name: 'moves its edge by center', args: { halfLambert: 0.7, center: 0.2 }, expected: 0.5 },
    { name: 'is hard at softness 0', args: { halfLambert: 0.501, softness: 0 }, expected: 1 },
    {
      name: 'spreads a hard edge over one pixel',
      args: { halfLambert: 0.505, softness: 0, footprint: 0.02 },
      expected: 0.84375,
    },
  ],
};
