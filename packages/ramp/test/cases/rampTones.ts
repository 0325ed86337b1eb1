import { range } from '@celkit/gpu-test';

export default {
  domains: { lit: range(0, 1), shadeColor: range(0, 1), edgeColor: range(0, 1) },
  defaults: { shadeColor: [0.2, 0.3, 0.6], edgeColor: [0.8, 0.5, 0.4] },
  cases: [
    { name: 'is flat shade up to 0.1', args: { lit: 0.1 }, expected: [0.2, 0.3, 0.6] },
    { name: 'blends from shade to the edge', args: { lit: 0.3 }, expected: [0.5, 0.4, 0.5] },
    { name: 'is the edge colour halfway', args: { lit: 0.5 }, expected: [0.8, 0.5, 0.4] },
    { name: 'is white from 0.9', args: { lit: 0.9 }, expected: [1, 1, 1] },
  ],
};
