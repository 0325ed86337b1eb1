import { range } from '@celkit/gpu-test';

export default {
  domains: { steps: range(0, 1), shadeColor: range(0, 1), scatterTint: range(0, 1), frontTint: range(0, 1) },
  defaults: { shadeColor: [0.6, 0.4, 0.4], scatterTint: [1, 0.8, 0.6], frontTint: [1, 0.9, 0.8] },
  cases: [
    { name: 'is the shade before the first step', args: { steps: [0, 0, 0] }, expected: [0.6, 0.4, 0.4] },
    { name: 'is the scatter after it', args: { steps: [1, 0, 0] }, expected: [1, 0.8, 0.6] },
    { name: 'is the front tint after the second', args: { steps: [1, 1, 0] }, expected: [1, 0.9, 0.8] },
    { name: 'fades to white in the third', args: { steps: [1, 1, 0.5] }, expected: [1, 0.95, 0.9] },
  ],
};
