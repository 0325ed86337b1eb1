import { range } from '@celkit/gpu-test';

export default {
  domains: { blinn: range(0, 1), scale: range(0, 100) },
  cases: [
    { name: 'scales the lobe', args: { blinn: 0.02, scale: 15 }, expected: [0.3, 0.5] },
    { name: "stops at the ramp's end", args: { blinn: 0.5, scale: 15 }, expected: [1, 0.5] },
  ],
};
