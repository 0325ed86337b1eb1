import { range } from '@celkit/gpu-test';

export default {
  domains: { fine: range(0, 4), medium: range(0, 4), wide: range(0, 4), widest: range(0, 4), weights: range(0, 1) },
  defaults: { fine: [1, 0, 0], medium: [0, 1, 0], wide: [0, 0, 1], widest: [1, 1, 1] },
  cases: [
    { name: 'weighs each scale', args: { weights: [0.1, 0.2, 0.3, 0.4] }, expected: [0.5, 0.6, 0.7] },
    { name: 'takes only proportions', args: { weights: [1, 1, 0, 0] }, expected: [0.5, 0.5, 0] },
    { name: 'is black with no weights', args: { weights: [0, 0, 0, 0] }, expected: [0, 0, 0] },
  ],
};
