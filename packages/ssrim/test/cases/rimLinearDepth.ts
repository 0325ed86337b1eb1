import { oneOf, range } from '@celkit/gpu-test';
import { orthographic, perspective, reversed, storedDepth, zeroToOne } from '../cameras.ts';

const depths = (name: string, clipFromView: number[], minClipDepth: number) =>
  [0.5, 7].map((depth) => ({
    name: `finds ${depth} m for ${name}`,
    args: { stored: storedDepth(depth, clipFromView, minClipDepth), clipFromView, minClipDepth },
    expected: depth,
  }));
const infiniteReversed = [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, -1, 0, 0, 0.1, 0];

export default {
  domains: {
    stored: range(0, 1),
    clipFromView: oneOf(perspective(30), orthographic(1), reversed(perspective(60)), infiniteReversed),
    minClipDepth: oneOf(-1, 0),
  },
  cases: [
    ...Object.entries({ perspective: perspective(30), orthographic: orthographic(1) }).flatMap(([kind, matrix]) => [
      ...depths(`${kind}, -1 to 1`, matrix, -1),
      ...depths(`${kind}, 0 to 1`, zeroToOne(matrix), 0),
      ...depths(`${kind}, reversed`, reversed(matrix), 0),
    ]),
    ...depths('an infinite reversed projection', infiniteReversed, 0),
    {
      name: 'is far, not infinite, at an infinite far plane',
      args: { stored: 0, clipFromView: infiniteReversed, minClipDepth: 0 },
      expected: 1e9,
    },
  ],
};
