import { range } from '@celkit/gpu-test';

export default {
  domains: {
    lobe: range(0, 1),
    mask: range(0, 1),
    footprint: range(0, 1),
    threshold: range(0, 1),
    softness: range(0, 0.5),
    color: range(0, 1),
    strength: range(0, 2),
  },
  defaults: { mask: 0.5, footprint: 0, threshold: 0.6, softness: 0, color: [1, 0.5, 0], strength: 2 },
  cases: [
    { name: 'is flat above the threshold', args: { lobe: 0.61 }, expected: [1, 0.5, 0] },
    { name: 'is dark below it', args: { lobe: 0.59 }, expected: [0, 0, 0] },
    {
      name: 'spreads a hard edge over one pixel',
      args: { lobe: 0.65, footprint: 0.2 },
      expected: [0.84375, 0.421875, 0],
    },
    {
      name: 'is dark without a lobe at any threshold',
      args: { lobe: 0, threshold: 0, softness: 0.5 },
      expected: [0, 0, 0],
    },
  ],
};
