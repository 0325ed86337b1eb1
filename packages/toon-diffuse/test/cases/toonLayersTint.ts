import { range } from '@celkit/gpu-test';

export default {
  domains: { layers: range(0, 1), firstColor: range(0, 1), secondColor: range(0, 1) },
  defaults: { firstColor: [0.9, 0.7, 0.75], secondColor: [0.75, 0.6, 0.65] },
  cases: [
    { name: 'is white in light', args: { layers: [1, 0] }, expected: [1, 1, 1] },
    { name: 'is the first colour in shadow', args: { layers: [0, 0] }, expected: [0.9, 0.7, 0.75] },
    { name: 'is the second colour in the second shadow', args: { layers: [0, 1] }, expected: [0.75, 0.6, 0.65] },
    { name: 'blends along an edge', args: { layers: [0.5, 0] }, expected: [0.95, 0.85, 0.875] },
  ],
};
