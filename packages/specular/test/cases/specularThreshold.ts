import { range } from '@celkit/gpu-test';

export default {
  domains: {
    blinn: range(0, 1),
    size: range(0, 1),
    mask: range(0, 1),
    footprint: range(0, 1),
    color: range(0, 1),
    strength: range(0, 2),
  },
  defaults: { blinn: 0.71, size: 0.3, mask: 0.5, footprint: 0, color: [1, 0.8, 0.6], strength: 0.1 },
  cases: [
    { name: 'shines where blinn reaches 1 - size', args: {}, expected: [0.05, 0.04, 0.03] },
    { name: 'is dark just outside', args: { blinn: 0.69 }, expected: [0, 0, 0] },
    { name: 'spreads its edge over one pixel', args: { footprint: 0.04 }, expected: [0.0375, 0.03, 0.0225] },
    { name: 'never shines at size 0', args: { blinn: 1, size: 0, footprint: 0.1 }, expected: [0, 0, 0] },
    { name: 'never shines facing away, even at size 1', args: { blinn: 0, size: 1 }, expected: [0, 0, 0] },
  ],
};
