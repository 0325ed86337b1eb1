import { direction, range } from '@celkit/gpu-test';

export default {
  domains: {
    position: range(-2, 2),
    normal: direction,
    source: range(-2, 2),
    range: range(0, 20),
    axis: direction,
    innerAngle: range(0, 90),
    outerAngle: range(0, 90),
  },
  defaults: { position: [1, 0, 0], normal: [0, 0, 1], source: [1, 0, 2], range: 4, innerAngle: 0, outerAngle: 90 },
  cases: [
    { name: 'is a point light on its axis', args: { axis: [0, 0, -0.5] }, expected: 0.5625 },
    { name: 'fades between its angles', args: { axis: [Math.sqrt(3), 0, -1] }, expected: 0.28125 },
    { name: 'is 0 outside its cone', args: { axis: [1, 0, -1], outerAngle: 40 }, expected: 0 },
    {
      name: 'is hard when its angles meet',
      args: { axis: [1, 0, -1], innerAngle: 46, outerAngle: 46 },
      expected: 0.5625,
    },
  ],
};
