import { direction, range } from '@celkit/gpu-test';

export default {
  domains: { direction, normal: direction, tangent: range(-1, 1) },
  defaults: { direction: [0.48, 0.6, 0.64], normal: [0, 1, 0] },
  cases: [
    { name: 'follows the frame', args: { tangent: [0, 0, 1, 1] }, expected: [0.6, 0.64, 0.48] },
    { name: "respects the tangent's sign", args: { tangent: [0, 0, 1, -1] }, expected: [-0.6, 0.64, 0.48] },
    { name: 'squares a skewed frame', args: { normal: [0, 3, 0], tangent: [0, 1, 2, 1] }, expected: [0.6, 0.64, 0.48] },
    { name: 'stands in for a zero tangent', args: { tangent: [0, 0, 0, 1] }, expected: [0.48, 0.64, -0.6] },
  ],
};
