import { direction, oneOf, range } from '@celkit/gpu-test';
import { MathUtils, Matrix4, Vector3 } from 'three';

const { clamp } = MathUtils;
const vector = (list) => new Vector3().fromArray(list);
const perspective = new Matrix4().makePerspective(-0.1, 0.1, 0.05, -0.05, 0.1, 100).toArray();
const orthographic = new Matrix4().makeOrthographic(-1, 1, 0.5, -0.5, 0.1, 100).toArray();

export default {
  domains: {
    screenUv: range(0, 1),
    depth: range(0, 10),
    toLight: direction,
    headUp: direction,
    clipFromView: oneOf(perspective, orthographic),
    reach: range(0, 0.1),
    drop: range(0, 0.1),
  },
  defaults: {
    screenUv: [0.5, 0.5],
    depth: 1,
    toLight: [0.6, 0.8, 0],
    headUp: [0, 1, 0],
    clipFromView: perspective,
    reach: 0.1,
    drop: 0,
  },
  cases: [
    { name: 'looks toward the light', args: {}, expected: [0.53, 0.58] },
    { name: 'halves at twice the depth', args: { depth: 2 }, expected: [0.515, 0.54] },
    { name: 'ignores depth when orthographic', args: { depth: 7, clipFromView: orthographic }, expected: [0.53, 0.58] },
    {
      name: 'looks up the head in light from the camera',
      args: { toLight: [0, 0, 1], drop: 0.01 },
      expected: [0.5, 0.51],
    },
    { name: 'stays on the screen', args: { screenUv: [0.99, 0.99] }, expected: [1, 1] },
  ],
  reference: ({ screenUv, depth, toLight, headUp, clipFromView, reach, drop }) => {
    const moved = vector(toLight).multiplyScalar(reach).addScaledVector(vector(headUp), drop).setZ(-depth);
    const { x, y } = moved.applyMatrix4(new Matrix4().fromArray(clipFromView));
    return [x, y].map((c, i) => clamp(screenUv[i] + c / 2, 0, 1));
  },
};
