import { range } from '@celkit/gpu-test';

export default {
  domains: { color: range(0, 64), exposure: range(0, 4), shoulder: range(0, 1), desaturate: range(0, 1) },
  defaults: { exposure: 1, shoulder: 0.8, desaturate: 0 },
  cases: [
    {
      name: 'leaves painted colours alone',
      args: { color: [0.8, 0.3, 0.001], desaturate: 1 },
      expected: [0.8, 0.3, 0.001],
    },
    { name: 'leaves black alone', args: { color: [0, 0, 0], shoulder: 0 }, expected: [0, 0, 0] },
    { name: 'leaves the shoulder without a crease', args: { color: [0.802, 0, 0] }, expected: [0.802, 0, 0] },
    { name: 'keeps the hue above it', args: { color: [0.5, 0.25, 0], exposure: 2 }, expected: [0.9, 0.45, 0] },
    { name: 'nears 1', args: { color: [1e4, 0, 0] }, expected: [1, 0, 0] },
    {
      name: 'turns bright colours toward white',
      args: { color: [2, 0, 0], shoulder: 1, desaturate: 1 },
      expected: [1, 0.5, 0.5],
    },
  ],
};
