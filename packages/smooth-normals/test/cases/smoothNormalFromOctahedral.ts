import { range } from '@celkit/gpu-test';

const third = Math.sqrt(1 / 3);

export default {
  domains: { stored: range(0, 1) },
  cases: [
    { name: 'has +Z in the middle', args: { stored: [0.5, 0.5] }, expected: [0, 0, 1] },
    { name: 'has -Z in the corners', args: { stored: [0, 1] }, expected: [0, 0, -1] },
    { name: 'has +X at the right edge', args: { stored: [1, 0.5] }, expected: [1, 0, 0] },
    { name: 'unfolds the far half', args: { stored: [5 / 6, 1 / 6] }, expected: [third, -third, -third] },
  ],
};
