import { range } from '@celkit/gpu-test';

export default {
  domains: {
    weight: range(0, 1),
    value: range(0, 1),
    light: range(0, 1),
    bodyMargin: range(-1, 1),
    softness: range(0, 0.5),
  },
  defaults: { weight: 0.5, value: 0.5, light: [0.5, 1, 1, 1], bodyMargin: 0, softness: 0.01 },
  cases: [
    { name: 'is all face at a weight of 1, even on its edge', args: { weight: 1, bodyMargin: 0.4 }, expected: 1 },
    { name: 'is all body at a weight of 0, even on its edge', args: { weight: 0, value: 0.9 }, expected: 0 },
    { name: 'sides with the face where that is surer', args: { value: 0.8, bodyMargin: -0.1 }, expected: 1 },
    { name: 'sides with the body where that is surer', args: { value: 0.6, bodyMargin: -0.3 }, expected: 0 },
    { name: 'hands over where the margins balance', args: { value: 0.7, bodyMargin: -0.2 }, expected: 0.5 },
    { name: 'ignores a map that has faded out', args: { light: [0.5, 1, 0, 1], bodyMargin: 0.25 }, expected: 0.5 },
  ],
};
