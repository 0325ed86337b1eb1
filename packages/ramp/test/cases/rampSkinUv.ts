import { range } from '@celkit/gpu-test';

export default {
  domains: { halfLambert: range(0, 1), rampOffset: range(0, 1), offset: range(-10, 10) },
  cases: [
    {
      name: 'adds the painted offset and a tenth of its own',
      args: { halfLambert: 0.4, rampOffset: 0.3, offset: -2 },
      expected: [0.5, 0.5],
    },
    { name: 'stays on the ramp', args: { halfLambert: 1, rampOffset: 1, offset: 1 }, expected: [1, 0.5] },
  ],
};
