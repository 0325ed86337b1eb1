import { range } from '@celkit/gpu-test';

export default {
  domains: {
    margin: range(-1, 1),
    amount: range(0, 1),
    width: range(0, 0.5),
    color: range(0, 1),
    intensity: range(0, 20),
  },
  defaults: { amount: 0.5, width: 0.1, color: [0.25, 0.5, 1], intensity: 4 },
  cases: [
    { name: 'is full in the nearer half of the band', args: { margin: 0.04 }, expected: [1, 2, 4] },
    { name: 'fades in the further half', args: { margin: 0.075 }, expected: [0.5, 1, 2] },
    { name: 'is dark beyond it', args: { margin: 0.11 }, expected: [0, 0, 0] },
    { name: 'is dark on a whole character', args: { margin: 0, amount: 0 }, expected: [0, 0, 0] },
    { name: 'is dark with no width', args: { margin: 0, width: 0 }, expected: [0, 0, 0] },
  ],
};
