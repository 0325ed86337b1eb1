import { range } from '@celkit/gpu-test';

export default {
  domains: { red: range(0, 1), threshold: range(0, 1) },
  defaults: { threshold: 0.9 },
  cases: [
    { name: 'is 0 up to the threshold', args: { red: 0.9 }, expected: 0 },
    { name: 'fades in just above it', args: { red: 0.92 }, expected: 0.5 },
    { name: 'is 1 on metal', args: { red: 0.95 }, expected: 1 },
  ],
};
