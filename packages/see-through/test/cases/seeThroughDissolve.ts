import { range } from '@celkit/gpu-test';

export default {
  domains: { noise: range(0, 1), height: range(-1, 2), amount: range(0, 1), heightMix: range(0, 1) },
  defaults: { noise: 0.2, height: 0.6, amount: 0.4 },
  cases: [
    { name: 'is below 0 where noise is under the amount', args: { heightMix: 0 }, expected: -0.2 },
    { name: 'mixes in the height', args: { heightMix: 0.75 }, expected: 0.1 },
    { name: 'drops nothing at 0', args: { noise: 0, height: -1, amount: 0, heightMix: 0.5 }, expected: 0 },
    { name: 'drops everything at 1', args: { noise: 1, height: 2, amount: 1, heightMix: 0.5 }, expected: -0.01 },
  ],
};
