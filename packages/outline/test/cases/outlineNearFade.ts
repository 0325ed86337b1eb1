import { range } from '@celkit/gpu-test';

export default {
  domains: { depth: range(0, 10), near: range(0, 1), offset: range(0, 5), fadeDistance: range(0, 5) },
  defaults: { near: 0.1, offset: 1, fadeDistance: 0.5 },
  cases: [
    { name: 'is half way at 1.35 m', args: { depth: 1.35 }, expected: 0.5 },
    { name: 'is 0 below 0.01', args: { depth: 1.104 }, expected: 0 },
    { name: 'is a step with no distance', args: { depth: 1.11, fadeDistance: 0 }, expected: 1 },
  ],
};
