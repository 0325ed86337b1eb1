import { oneOf, range } from '@celkit/gpu-test';
import { orthographic, perspective, projection } from '../cameras.ts';
import { viewPosition } from '../laws.ts';

export default {
  domains: {
    start: viewPosition,
    end: viewPosition,
    left: viewPosition,
    right: viewPosition,
    flags: oneOf(0, 1, 2, 3),
    clipFromView: projection,
    creaseAngle: range(0, 180),
    silhouette: range(0, 2),
    boundary: range(0, 2),
    crease: range(0, 2),
    material: range(0, 2),
  },
  defaults: {
    start: [0, -1, -5],
    end: [0, 1, -5],
    left: [-1, 0, -5],
    right: [1, 0, -5],
    flags: 0,
    clipFromView: perspective(30),
    creaseAngle: 60,
    silhouette: 1,
    boundary: 0.8,
    crease: 0.6,
    material: 0.4,
  },
  cases: [
    { name: 'is 0 inside a flat face', args: { creaseAngle: 0 }, expected: 0 },
    { name: 'finds a silhouette', args: { right: [-1, 0, -6] }, expected: 1 },
    { name: 'finds a crease', args: { left: [-1, 0, -6], right: [1, 0, -6] }, expected: 0.6 },
    { name: 'leaves a gentler bend', args: { right: [1, 0, -6] }, expected: 0 },
    { name: 'finds a fold sharper than 90°', args: { left: [-0.1, 0, -6], right: [0.1, 0, -6] }, expected: 0.6 },
    {
      name: 'finds a crease between tiny faces',
      args: { start: [0, 0, -1], end: [0, 1e-4, -1], left: [-1e-4, 0, -1.0001], right: [1e-4, 0, -1.0001] },
      expected: 0.6,
    },
    { name: 'takes a boundary for nothing else', args: { right: [-1, 0, -5], flags: 1 }, expected: 0.8 },
    { name: 'finds a change of material', args: { flags: 2 }, expected: 0.4 },
    { name: 'finds a silhouette beside a face seen edge on', args: { right: [0, 0, -6] }, expected: 1 },
    {
      name: 'looks along z for an orthographic camera',
      args: {
        start: [3, -1, -5],
        end: [3, 1, -5],
        left: [2, 0, -5],
        right: [3.1, 0, -6],
        clipFromView: orthographic(4),
      },
      expected: 0.6,
    },
    {
      name: 'looks from the eye in perspective',
      args: { start: [3, -1, -5], end: [3, 1, -5], left: [2, 0, -5], right: [3.1, 0, -6] },
      expected: 1,
    },
  ],
};
