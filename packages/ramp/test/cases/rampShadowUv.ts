import { oneOf, range } from '@celkit/gpu-test';

export default {
  domains: { halfLambert: range(0, 1), bias: range(0, 1), row: range(0, 0.5), width: range(0, 1), night: oneOf(0, 1) },
  defaults: { bias: 0.5, row: 0.35, width: 0.5, night: 0 },
  cases: [
    { name: "is at the right end at the shadow's edge", args: { halfLambert: 0.5 }, expected: [1, 0.35] },
    { name: 'runs left into the shadow', args: { halfLambert: 0.1 }, expected: [0.2, 0.35] },
    { name: 'follows the painted bias', args: { halfLambert: 0.5, bias: 0.25 }, expected: [0.5, 0.35] },
    { name: 'moves five rows of ten down at night', args: { halfLambert: 0, night: 1 }, expected: [0, 0.85] },
    { name: 'is the deepest colour at no width', args: { halfLambert: 0.49, width: 0 }, expected: [0, 0.35] },
  ],
};
