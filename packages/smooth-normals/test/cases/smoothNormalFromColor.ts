import { range } from '@celkit/gpu-test';

export default {
  domains: { color: range(0, 1) },
  cases: [
    { name: 'undoes 0.5n + 0.5', args: { color: [0.8, 0.5, 0.1] }, expected: [0.6, 0, -0.8] },
    { name: 'gives +Z for mid grey', args: { color: [0.5, 0.5, 0.5] }, expected: [0, 0, 1] },
  ],
};
