import { oneOf, range } from '@celkit/gpu-test';
import { orthographic, perspective, projection } from '../cameras.ts';
import { viewPosition } from '../laws.ts';

export default {
  domains: {
    start: viewPosition,
    end: viewPosition,
    corner: oneOf([0, -1], [0, 1], [1, -1], [1, 1]),
    strokeWidth: range(0, 32),
    clipFromView: projection,
    viewHeight: range(1, 8192),
    lift: range(0, 8),
  },
  defaults: {
    start: [0, 0, -2],
    end: [1, 0, -2],
    corner: [1, 1],
    strokeWidth: 4,
    clipFromView: perspective(90),
    viewHeight: 400,
    lift: 0,
  },
  cases: [
    { name: 'stands off by half the width and a pixel', args: {}, expected: [1.03, 0.03, -2] },
    { name: 'leaves room for the other cap', args: { corner: [0, -1] }, expected: [-0.03, -0.03, -2] },
    { name: 'collapses with no width', args: { strokeWidth: 0, lift: 2 }, expected: [0, 0, -2] },
    { name: 'lifts along the ray', args: { lift: 2 }, expected: [0.9991, 0.0291, -1.94] },
    {
      name: 'lifts along z for an orthographic camera',
      args: { lift: 2, clipFromView: orthographic(2) },
      expected: [1.03, 0.03, -1.94],
    },
    {
      name: 'keeps its direction when the other end is behind the eye',
      args: { end: [1, 0, 3], corner: [0, 1] },
      expected: [-0.03, 0.03, -2],
    },
  ],
};
