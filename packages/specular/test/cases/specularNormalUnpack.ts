import { range } from '@celkit/gpu-test';

export default {
  domains: { stored: range(0, 1) },
  cases: [
    { name: 'is flat at mid grey', args: { stored: [0.5, 0.5] }, expected: [0.5, 0.5, 1] },
    { name: 'completes a unit vector', args: { stored: [0.8, 0.5] }, expected: [0.8, 0.5, 0.9] },
    { name: 'lies in the surface where x and y are too long', args: { stored: [1, 1] }, expected: [1, 1, 0.5] },
  ],
};
