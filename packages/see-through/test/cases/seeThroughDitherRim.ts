import { range } from '@celkit/gpu-test';

export default {
  domains: { rim: range(0, 1), opacity: range(0, 1) },
  defaults: { rim: 0.8 },
  cases: [
    { name: 'is whole when opaque', args: { opacity: 1 }, expected: 0.8 },
    { name: 'is half gone halfway to the first hole', args: { opacity: 33 / 34 }, expected: 0.4 },
    { name: 'is gone at the first hole', args: { opacity: 0.94 }, expected: 0 },
  ],
};
