import { direction, range } from '@celkit/gpu-test';

export default {
  domains: {
    position: range(-2, 2),
    headCenter: range(-2, 2),
    headForward: direction,
    headUp: direction,
    strands: range(1, 128),
  },
  defaults: { headCenter: [0, 0, 0], headForward: [0, 0, 1], headUp: [0, 1, 0], strands: 10 },
  tolerance: { value: 0.01, reason: 'WGSL lets atan2 err by 4096 ULP, and the strand count multiplies that.' },
  cases: [
    // An eighth of a turn is 1.25, 0.75 and 0.25 of the 10, 6 and 2 teeth.
    { name: 'is 0.5 where every tooth is half high', args: { position: [1, 0, 1] }, expected: 0.5 },
    { name: 'is the same down a strand', args: { position: [2, -1, 2] }, expected: 0.5 },
    { name: 'peaks dead ahead', args: { position: [0, 0, 1] }, expected: 1 },
    { name: 'is 0 a quarter turn on', args: { position: [1, 0, 0] }, expected: 0 },
    { name: 'has no seam left of the back', args: { position: [1e-5, 0, -1], strands: 10.4 }, expected: 1 },
    { name: 'has no seam right of the back', args: { position: [-1e-5, 0, -1], strands: 10.4 }, expected: 1 },
  ],
};
