import { direction, range } from '@celkit/gpu-test';

export default {
  domains: {
    position: range(-2, 2),
    headCenter: range(-2, 2),
    headForward: direction,
    headUp: direction,
    headRadius: range(0, 1),
    eyes: range(-1, 1),
  },
  defaults: { headCenter: [0, 0, 0], headForward: [0, 0, 1], headUp: [0, 1, 0], headRadius: 1, eyes: [0.5, -0.2] },
  cases: [
    // Gloom is a smoothstep 0.16 of the way through 1.05.
    { name: 'is full on the left cheek', args: { position: [0.33, -0.27, 0.9] }, expected: [1, 1, 0.062583] },
    { name: 'is full on the right cheek', args: { position: [-0.33, -0.27, 0.9] }, expected: [1, 1, 0.062583] },
    { name: 'blushes across the nose', args: { position: [0, -0.24, 1] }, expected: [0, 1, 0.113304] },
    { name: 'is only gloom on the brow', args: { position: [0, 0.4, 0.9] }, expected: [0, 0, 1] },
    { name: 'leaves the chin', args: { position: [0, -0.9, 0.6] }, expected: [0, 0, 0] },
    { name: 'leaves the back of the head', args: { position: [0.33, -0.27, -0.9] }, expected: [0, 0, 0] },
    {
      name: 'follows a head that is moved, turned and smaller',
      args: { headCenter: [0, 1, 0], headForward: [1, 0, 0], headRadius: 0.1, position: [0.09, 0.973, 0.033] },
      expected: [1, 1, 0.062583],
    },
  ],
};
