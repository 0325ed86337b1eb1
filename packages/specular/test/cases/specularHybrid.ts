import { range } from '@celkit/gpu-test';

export default {
  domains: {
    blinn: range(0, 1),
    ggx: range(0, 100),
    mask: range(0, 1),
    metallic: range(0, 1),
    occlusion: range(0, 1),
    blend: range(0, 1),
    blinnStrength: range(0, 2),
    intensity: range(0, 10),
    dimMetal: range(0, 1),
  },
  defaults: {
    blinn: 0.8,
    ggx: [0.1, 0.2, 0.4],
    mask: 1,
    metallic: 0.75,
    occlusion: 0.5,
    blend: 1,
    blinnStrength: 0.5,
    intensity: 4,
    dimMetal: 0,
  },
  cases: [
    { name: 'is Blinn-Phong at blend 0', args: { blend: 0 }, expected: [0.4, 0.4, 0.4] },
    { name: 'is occluded GGX at blend 1', args: {}, expected: [0.2, 0.4, 0.8] },
    { name: 'lies under the mask', args: { blend: 0.5, mask: 0.5 }, expected: [0.15, 0.2, 0.3] },
    { name: 'can dim both on metal', args: { blend: 0.5, dimMetal: 1 }, expected: [0.075, 0.1, 0.15] },
  ],
};
