import { direction, range } from '@celkit/gpu-test';

export default {
  domains: { position: range(-2, 2), normal: direction, source: range(-2, 2), range: range(0, 20) },
  defaults: { position: [1, 0, 0], normal: [0, 0, 1], source: [1, 0, 2], range: 4 },
  cases: [
    { name: 'is 0.5625 at half its range', args: {}, expected: 0.5625 },
    { name: 'fades toward the terminator', args: { normal: [0.96, 0, 0.28] }, expected: 0.315 },
    { name: 'is 0 behind a surface', args: { normal: [0, 0, -1] }, expected: 0 },
    { name: 'is 0 beyond its range', args: { range: 1 }, expected: 0 },
  ],
};
