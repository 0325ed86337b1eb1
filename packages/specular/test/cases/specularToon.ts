import { range } from '@celkit/gpu-test';

export default {
  domains: {
    blinn: range(0, 1),
    size: range(0, 1),
    alpha: range(0, 1),
    base: range(0, 1),
    footprint: range(0, 1),
    strength: range(0, 1),
    metalStrength: range(0, 10),
    metalAlpha: range(0, 1),
    brightness: range(0, 10),
  },
  defaults: {
    blinn: 0.55,
    size: 0.5,
    alpha: 0,
    base: [1, 0.5, 0],
    footprint: 0,
    strength: 0.2,
    metalStrength: 4,
    metalAlpha: 0.686,
    brightness: 1,
  },
  cases: [
    { name: 'is flat where size reaches 1.04 - blinn', args: {}, expected: [0.2, 0.2, 0.2] },
    { name: 'is dark just outside', args: { blinn: 0.53 }, expected: [0, 0, 0] },
    { name: 'spreads its edge over one pixel', args: { footprint: 0.04 }, expected: [0.15, 0.15, 0.15] },
    {
      name: 'never shines at size 0, however wide a pixel',
      args: { blinn: 1, size: 0, footprint: 1 },
      expected: [0, 0, 0],
    },
    { name: 'never shines without a lobe', args: { blinn: 0, size: 1, footprint: 1 }, expected: [0, 0, 0] },
    { name: 'takes the base colour on metal', args: { alpha: 0.686 }, expected: [1.1, 0.55, 0] },
    {
      name: 'is half metal 0.05 from the metal alpha',
      args: { alpha: 0.736, brightness: 2 },
      expected: [1.3, 0.75, 0.2],
    },
  ],
};
