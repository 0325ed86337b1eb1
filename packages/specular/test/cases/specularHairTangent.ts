import { direction, range } from '@celkit/gpu-test';

export default {
  domains: {
    position: range(-2, 2),
    headCenter: range(-2, 2),
    headUp: direction,
    noise: range(0, 1),
    shift: range(-2, 2),
    jitter: range(0, 1),
  },
  defaults: { position: [0, 1, 0.1], headCenter: [0, 1, 0], headUp: [0, 1, 0], noise: 0.5, shift: 0, jitter: 1 },
  cases: [
    { name: 'runs straight down at the equator', args: {}, expected: [0, -1, 0] },
    { name: 'follows the sphere higher up', args: { position: [0, 1.06, 0.08] }, expected: [0, -0.8, 0.6] },
    { name: 'follows a tilted head', args: { headUp: [1, 0, 0] }, expected: [-1, 0, 0] },
    { name: 'tilts by shift and noise', args: { shift: 0.5, noise: 0.75 }, expected: [0, -0.8, -0.6] },
    { name: 'vanishes at the crown', args: { position: [0, 1.1, 0] }, expected: [0, 0, 0] },
  ],
};
