import { range } from '@celkit/gpu-test';
import { orthographic, perspective, projection } from '../cameras.ts';

const facing = [0, 0, 1, 0];
const withTop = (top: number[]): number[] => [facing, facing, facing, top].flat();

export default {
  domains: {
    depth: range(0, 100),
    tapDepths: range(0, 100),
    surface: range(-1, 1),
    tapSurfaces: range(-1, 1),
    clipFromView: projection,
    depthThreshold: range(0, 1),
    creaseAngle: range(0, 180),
  },
  defaults: {
    depth: 2,
    tapDepths: [2, 2, 2, 2],
    surface: facing,
    tapSurfaces: withTop(facing),
    clipFromView: perspective(30),
    depthThreshold: 0.02,
    creaseAngle: 50,
  },
  cases: [
    { name: 'is 0 on a flat face', args: {}, expected: 0 },
    { name: 'is 0 on a steep plane in perspective', args: { tapDepths: [1 / 0.6, 1 / 0.4, 2, 2] }, expected: 0 },
    {
      name: 'is 0 on a steep plane seen orthographically',
      args: { tapDepths: [2, 2, 1.5, 2.5], clipFromView: orthographic(1) },
      expected: 0,
    },
    { name: 'marks the near side of a step', args: { tapDepths: [2, 1e9, 2, 2] }, expected: 1 },
    { name: 'marks the far side of a step', args: { tapDepths: [2, 2, 1.9, 2] }, expected: 1 },
    {
      name: 'fades in above the threshold',
      args: { tapDepths: [2.03, 2, 2, 2], clipFromView: orthographic(1) },
      expected: 0.5,
    },
    { name: 'marks a crease', args: { tapSurfaces: withTop([0, 1, 0, 0]) }, expected: 1 },
    { name: 'leaves a gentler bend', args: { tapSurfaces: withTop([0, 0.6, 0.8, 0]) }, expected: 0 },
    { name: 'marks the least change of id', args: { tapSurfaces: withTop([0, 0, 1, 1 / 255]) }, expected: 1 },
  ],
};
