import { range } from '@celkit/gpu-test';

export default {
  domains: {
    lobe: range(0, 100),
    strength: range(0, 20),
    band: range(0, 1),
    base: range(0, 1),
    metallic: range(0, 1),
    mask: range(0, 1),
    shape: range(0, 1),
    color: range(0, 1),
  },
  defaults: {
    lobe: 1,
    band: 0.25,
    base: [0.8, 0.4, 0.2],
    metallic: 0,
    mask: 0.5,
    shape: 0,
    color: [1, 1, 1],
    strength: 10,
  },
  cases: [
    { name: 'is a grey lobe under the mask', args: {}, expected: [0.2, 0.2, 0.2] },
    { name: 'clamps the lobe', args: { lobe: 50 }, expected: [0.4, 0.4, 0.4] },
    { name: 'is the band at a shape of 1', args: { shape: 1, color: [1, 0.5, 0] }, expected: [0.1, 0.05, 0] },
    { name: 'takes the base colour on metal', args: { metallic: 1 }, expected: [4, 2, 1] },
  ],
};
