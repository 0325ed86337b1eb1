import { oneOf, range } from '@celkit/gpu-test';

export default {
  domains: { leftValue: range(0, 1), rightValue: range(0, 1), light: oneOf([0.5, 1, 1, 1], [0.5, -1, 1, 1]) },
  defaults: { leftValue: 0.2, rightValue: 0.9 },
  cases: [
    { name: 'takes the left channel', args: { light: [0.5, 1, 1, 1] }, expected: 0.2 },
    { name: 'takes the right channel', args: { light: [0.5, -1, 1, 1] }, expected: 0.9 },
  ],
};
