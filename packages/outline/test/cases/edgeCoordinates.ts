import { range } from '@celkit/gpu-test';
import { orthographic, perspective, projection } from '../cameras.ts';
import { viewPosition } from '../laws.ts';

export default {
  domains: {
    position: viewPosition,
    start: viewPosition,
    end: viewPosition,
    clipFromView: projection,
    viewHeight: range(1, 8192),
  },
  defaults: {
    position: [1.03, 0.03, -2],
    start: [0.5, 0, -2],
    end: [2, 1, -4],
    clipFromView: perspective(90),
    viewHeight: 400,
  },
  cases: [
    { name: 'is pixels from the start, times w', args: {}, expected: [106, 6, 100, 100] },
    {
      name: 'has a w of 1 for an orthographic camera',
      args: { clipFromView: orthographic(2) },
      expected: [53, 3, 150, 100],
    },
    {
      name: 'cuts an end that is behind the eye',
      args: { position: [0, 0, -2], start: [0, 0, -2], end: [1, 0, 2] },
      expected: [0, 0, 99900, 0],
    },
  ],
  tolerance: { value: 1e-3, reason: 'It subtracts positions of thousands of pixels.' },
};
