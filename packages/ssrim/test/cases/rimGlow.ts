import { direction, range } from '@celkit/gpu-test';

export default {
  domains: { normal: direction, toLight: direction, toEye: direction, start: range(0, 1), width: range(0, 1) },
  defaults: { toLight: [0, 0, -1], toEye: [0, 0, 1], start: 0.65, width: 0.3 },
  cases: [
    { name: 'is full on top, against the light', args: { normal: [0, 1, 0] }, expected: 1 },
    {
      name: 'is a quarter underneath, with the light behind the eye',
      args: { normal: [0, -1, 0], toLight: [0, 0, 1] },
      expected: 0.25,
    },
    { name: 'is half on midway through its width', args: { normal: [0.979796, 0, 0.2] }, expected: 0.375 },
    { name: 'has not begun before its start', args: { normal: [0.8, 0, 0.6] }, expected: 0 },
  ],
};
