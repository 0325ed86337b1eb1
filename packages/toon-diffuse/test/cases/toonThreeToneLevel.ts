import { direction, range } from '@celkit/gpu-test';

export default {
  domains: { normal: direction, toLight: direction, bias: range(0, 1) },
  defaults: { normal: [0, 0, 1], toLight: [0.8, 0, 0.6] },
  cases: [
    { name: 'is the cosine at a neutral bias', args: { bias: 0.5 }, expected: 0.6 },
    { name: 'gains 1 from a quarter more', args: { bias: 0.75 }, expected: 1.6 },
    { name: 'loses 2 at a bias of 0', args: { bias: 0 }, expected: -1.4 },
  ],
};
