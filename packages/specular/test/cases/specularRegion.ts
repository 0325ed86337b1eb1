import { range } from '@celkit/gpu-test';

export default {
  domains: {
    blinn: range(0, 1),
    size: range(0, 1),
    mask: range(0, 1),
    base: range(0, 1),
    footprint: range(0, 1),
    color: range(0, 1),
    roughness: range(0, 1),
    intensity: range(0, 100),
  },
  defaults: { size: 0.5, mask: 0.5, base: [1, 0.5, 0.2], footprint: 0, color: [1, 1, 0.5], roughness: 0, intensity: 2 },
  cases: [
    { name: 'is on past 1.03 - size', args: { blinn: 0.54 }, expected: [1, 0.5, 0.1] },
    { name: 'is off before it', args: { blinn: 0.52 }, expected: [0, 0, 0] },
    {
      name: 'is as soft as the roughness',
      args: { blinn: 0.63, roughness: 0.2 },
      expected: [0.84375, 0.421875, 0.084375],
    },
    { name: 'is as soft as a pixel', args: { blinn: 0.63, footprint: 0.4 }, expected: [0.84375, 0.421875, 0.084375] },
    { name: 'is off for a black colour', args: { blinn: 1, color: [0, 0, 0] }, expected: [0, 0, 0] },
    { name: 'does not blur onto a size of 0', args: { blinn: 1, size: 0, footprint: 1 }, expected: [0, 0, 0] },
  ],
};
