import { range } from '@celkit/gpu-test';

const grey = (value) => [value, value, value];

export default {
  domains: {
    level: range(-3, 3),
    softness: range(0, 0.4),
    visibility: range(0, 1),
    footprint: range(0, 1),
    shadowColor: range(0, 1),
    shallowColor: range(0, 1),
    shadowFadeTint: range(0, 1),
    shadowTint: range(0, 1),
    shallowFadeTint: range(0, 1),
    shallowTint: range(0, 1),
    scatterTint: range(0, 1),
    frontTint: range(0, 1),
  },
  defaults: {
    visibility: 1,
    footprint: 0,
    softness: 0.1,
    shadowColor: grey(0.4),
    shallowColor: grey(0.8),
    shadowFadeTint: grey(0.5),
    shadowTint: grey(0.75),
    shallowFadeTint: grey(0.75),
    shallowTint: grey(0.875),
    scatterTint: [1, 0.8, 0.7],
    frontTint: [1, 0.95, 0.9],
  },
  cases: [
    { name: 'is the first stop below -1', args: { level: -2 }, expected: grey(0.2) },
    { name: 'is the second where the deep shadow ends', args: { level: -1 / 3 - 0.05 }, expected: grey(0.3) },
    { name: 'is halfway on the lower edge', args: { level: -1 / 3 }, expected: grey(0.45) },
    { name: 'is the third where the shallow shadow starts', args: { level: -1 / 3 + 0.05 }, expected: grey(0.6) },
    { name: 'is the fourth where it ends', args: { level: 1 / 3 - 0.05 }, expected: grey(0.7) },
    { name: 'scatters where the light begins', args: { level: 1 / 3 + 0.05 }, expected: [1, 0.8, 0.7] },
    { name: 'is the front tint beyond', args: { level: 1 / 3 + 0.15 }, expected: [1, 0.95, 0.9] },
    { name: 'is white facing the light', args: { level: 1 }, expected: grey(1) },
    { name: 'is the third stop in a cast shadow', args: { level: 1, visibility: 0 }, expected: grey(0.6) },
    { name: 'is no lighter for a cast shadow', args: { level: -1, visibility: 0 }, expected: grey(0.2) },
    {
      name: 'spreads a hard edge over a pixel',
      args: { level: -1 / 3 + 0.05, softness: 0, footprint: 0.2 },
      expected: grey(0.525),
    },
  ],
};
