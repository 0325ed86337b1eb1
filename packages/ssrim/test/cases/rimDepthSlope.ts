import { oneOf } from '@celkit/gpu-test';
import { Matrix4, Vector3 } from 'three';
import { orthographic, perspective, zeroToOne } from '../cameras.ts';

const tilted = (matrix: number[]): number[] => matrix.map((value, at) => (at === 2 ? 0.3 : at === 6 ? -0.5 : value));
const offCentre = new Matrix4().makePerspective(-0.02, 0.08, 0.06, -0.01, 0.1, 20).toArray();

/** What the tilt adds to the stored depth of the points seen at three corners. */
function measured(plain: number[], oblique: number[], minClipDepth: number): number[] {
  const [origin, right, up] = [
    [-1, -1],
    [1, -1],
    [-1, 1],
  ].map(([x, y]) => {
    const point = new Vector3(x, y, 0.9).applyMatrix4(new Matrix4().fromArray(plain).invert());
    return (point.applyMatrix4(new Matrix4().fromArray(oblique)).z - 0.9) / (1 - minClipDepth);
  });
  return [right - origin, up - origin, origin];
}

export default {
  domains: {
    clipFromView: oneOf(perspective(30), tilted(perspective(60, 2)), tilted(orthographic(1))),
    minClipDepth: oneOf(-1, 0),
  },
  cases: [
    {
      name: 'is nothing for an upright near plane',
      args: { clipFromView: offCentre, minClipDepth: -1 },
      expected: [0, 0, 0],
    },
    ...Object.entries({ perspective: perspective(50, 2), offCentre, orthographic: orthographic(2) }).flatMap(
      ([kind, matrix]) =>
        [-1, 0].map((minClipDepth) => {
          const plain = minClipDepth ? matrix : zeroToOne(matrix);
          return {
            name: `finds the tilt of ${kind}, from ${minClipDepth}`,
            args: { clipFromView: tilted(plain), minClipDepth },
            expected: measured(plain, tilted(plain), minClipDepth),
          };
        }),
    ),
  ],
};
