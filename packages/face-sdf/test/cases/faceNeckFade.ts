import { direction, range } from '@celkit/gpu-test';

export default {
  domains: {
    position: range(-2, 2),
    headCenter: range(-2, 2),
    headUp: direction,
    headRadius: range(0, 3),
    start: range(0, 3),
    fade: range(0, 2),
  },
  defaults: { headCenter: [0, 1.5, 0], headUp: [0, 1, 0], headRadius: 0.1, start: 1, fade: 0.4 },
  cases: [
    { name: 'is 1 on the face', args: { position: [0, 1.45, 0.1] }, expected: 1 },
    { name: 'falls along the neck', args: { position: [0, 1.39, 0] }, expected: 0.84375 },
    { name: 'is 0 on the chest', args: { position: [0, 1.3, 0] }, expected: 0 },
    {
      name: 'follows a tilted head of any size',
      args: { position: [-2.4, 1.5, 0], headUp: [1, 0, 0], headRadius: 2 },
      expected: 0.5,
    },
  ],
};
