import { range } from '@celkit/gpu-test';
import { MathUtils } from 'three';

const { inverseLerp, lerp } = MathUtils;
// Four stops in order between two positions, which at the extremes coincide.
const stopsBetween = (min, max) => (random, _, extreme) => {
  const positions = range(min, max)(random, 4, extreme).sort((a, b) => a - b);
  return positions.flatMap((position) => [random(), random(), random(), position]);
};

export default {
  domains: { x: range(0, 1), lowStops: stopsBetween(0, 0.5), highStops: stopsBetween(0.5, 1) },
  defaults: {
    lowStops: [
      [1, 0, 0, 0.1],
      [0, 1, 0, 0.3],
      [0, 1, 0, 0.5],
      [0, 0, 1, 0.5],
    ].flat(),
    highStops: [
      [0, 0, 1, 0.6],
      [1, 1, 0, 0.7],
      [0, 0, 0, 0.8],
      [1, 1, 1, 0.9],
    ].flat(),
  },
  cases: [
    { name: 'holds the first colour before it', args: { x: 0 }, expected: [1, 0, 0] },
    { name: 'blends between stops', args: { x: 0.15 }, expected: [0.75, 0.25, 0] },
    { name: 'is the earlier colour just before two stops at one position', args: { x: 0.499 }, expected: [0, 1, 0] },
    { name: 'is the later colour at them', args: { x: 0.5 }, expected: [0, 0, 1] },
    { name: 'reaches the eighth stop', args: { x: 0.85 }, expected: [0.5, 0.5, 0.5] },
    { name: 'holds the last colour after it', args: { x: 1 }, expected: [1, 1, 1] },
  ],
  reference: ({ x, lowStops, highStops }) => {
    const stops = [0, 4, 8, 12, 16, 20, 24, 28].map((at) => [...lowStops, ...highStops].slice(at, at + 4));
    const before = stops.findLast((stop) => stop[3] <= x) ?? stops[0];
    const after = stops.find((stop) => stop[3] > x) ?? stops[7];
    return [0, 1, 2].map((i) => lerp(before[i], after[i], inverseLerp(before[3], after[3], x)));
  },
};
