import { range } from '@celkit/gpu-test';

export default {
  domains: {
    rim: range(0, 1),
    color: range(0, 4),
    lightColor: range(0, 4),
    tint: range(0, 1),
    brightness: range(0, 4),
    mixAlbedo: range(0, 1),
  },
  defaults: { rim: 0.5, color: [0.2, 0.4, 0.6], lightColor: [1, 1, 0.5], tint: [1, 0.5, 1], brightness: 4 },
  cases: [
    { name: 'is the tinted light alone', args: { mixAlbedo: 0 }, expected: [2, 1, 1] },
    { name: 'takes on the shaded colour', args: { mixAlbedo: 0.5 }, expected: [1.2, 0.7, 0.8] },
  ],
};
