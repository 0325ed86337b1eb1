import { direction } from '@celkit/gpu-test';

export default {
  domains: { toLight: direction, headForward: direction, headUp: direction },
  defaults: { headForward: [0, 0, 1], headUp: [0, 1, 0] },
  cases: [
    {
      name: 'has a threshold of 0.146447 at 45°',
      args: { toLight: [Math.SQRT1_2, 0, Math.SQRT1_2] },
      expected: [0.146447, 1, 1, 1],
    },
    { name: 'has 0.5 at 90°, and knows the right side', args: { toLight: [-1, 0, 0] }, expected: [0.5, -1, 1, 1] },
    { name: 'has 1 at 180°, and is dark', args: { toLight: [0, 0, -1] }, expected: [1, 1, 0, 0] },
    {
      name: "ignores the light's height",
      args: { toLight: [0.3, Math.sqrt(0.82), 0.3] },
      expected: [0.146447, 1, 1, 1],
    },
    { name: 'is lit from straight above', args: { toLight: [0, 1, 0] }, expected: [0.5, 1, 0, 1] },
    {
      name: 'follows a turned head',
      args: { toLight: [0.8, 0, 0.6], headForward: [1, 0, 0] },
      expected: [0.1, -1, 1, 1],
    },
    { name: 'follows a tilted head', args: { toLight: [0, 0.8, -0.6], headUp: [-1, 0, 0] }, expected: [0.8, 1, 1, 0] },
  ],
};
