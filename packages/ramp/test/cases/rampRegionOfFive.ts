import { range } from '@celkit/gpu-test';

export default {
  domains: { value: range(0, 1) },
  cases: [
    { name: 'is 0 at 255 of 255', args: { value: 255 / 255 }, expected: 0 },
    { name: 'is 1 at 179 of 255', args: { value: 179 / 255 }, expected: 1 },
    { name: 'is 2 at 128 of 255', args: { value: 128 / 255 }, expected: 2 },
    { name: 'is 3 at 77 of 255', args: { value: 77 / 255 }, expected: 3 },
    { name: 'is 4 at 0 of 255', args: { value: 0 / 255 }, expected: 4 },
  ],
};
