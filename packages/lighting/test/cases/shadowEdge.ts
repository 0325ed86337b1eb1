import { range } from '@celkit/gpu-test';

export default {
  domains: { visibility: range(0, 1), footprint: range(0, 1), softness: range(0, 0.5), strength: range(0, 1) },
  defaults: { footprint: 0, softness: 0, strength: 1 },
  cases: [
    { name: 'is hard at the half-way contour', args: { visibility: 0.501 }, expected: 1 },
    { name: 'is antialiased by the footprint', args: { visibility: 0.55, footprint: 0.1 }, expected: 0.84375 },
    { name: 'keeps full shadow dark when minified', args: { visibility: 0, footprint: 1 }, expected: 0 },
    { name: 'is lightened by strength', args: { visibility: 0, strength: 0.25 }, expected: 0.75 },
  ],
};
