import { range } from '@celkit/gpu-test';
import { perspective, projection } from '../cameras.ts';
import { halfHeightAt, type Law, type Numbers, viewPosition } from '../laws.ts';

export default {
  domains: {
    position: viewPosition,
    weight: range(0, 2),
    clipFromView: projection,
    viewHeight: range(1, 8192),
    width: range(0, 16),
    thinBelow: range(0, 2000),
  },
  defaults: {
    position: [0, 0, -2],
    weight: 0.5,
    clipFromView: perspective(90),
    viewHeight: 400,
    width: 6,
    thinBelow: 100,
  },
  cases: [
    { name: 'is weight times width', args: { position: [0, 0, -1] }, expected: 3 },
    { name: 'thins once the character is small', args: { position: [0, 0, -6] }, expected: 1 },
  ],
  reference: ({
    position,
    weight,
    clipFromView,
    viewHeight,
    width,
    thinBelow,
  }: Law & Numbers<'weight' | 'viewHeight' | 'thinBelow'>) =>
    weight * width * Math.min(1, viewHeight / (2 * halfHeightAt(position, clipFromView)) / thinBelow),
};
