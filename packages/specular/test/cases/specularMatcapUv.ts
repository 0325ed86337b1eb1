import { direction } from '@celkit/gpu-test';
import { Matrix4, Vector3 } from 'three';

const vector = (list) => new Vector3().fromArray(list);

export default {
  domains: { normal: direction, toEye: direction, up: direction },
  defaults: { toEye: [0, 0, 1], up: [0, 1, 0] },
  cases: [
    {
      name: 'is the middle facing the eye',
      args: { normal: [0.6, 0, 0.8], toEye: [0.6, 0, 0.8] },
      expected: [0.5, 0.5],
    },
    { name: 'is the top facing up', args: { normal: [0, 1, 0] }, expected: [0.5, 0] },
    { name: 'is the right facing right', args: { normal: [1, 0, 0] }, expected: [1, 0.5] },
    {
      name: 'holds steady when the camera rolls a quarter turn',
      args: { normal: [-1, 0, 0], up: [-1, 0, 0] },
      expected: [0.5, 0],
    },
    {
      name: 'still spans the image from straight above',
      args: { normal: [0.6, 0, -0.8], toEye: [0, 1, 0] },
      expected: [0.8, 0.1],
    },
    { name: 'does so in view space too', args: { normal: [0.6, 0.8, 0], up: [0, 0, 1] }, expected: [0.8, 0.1] },
  ],
  reference: ({ normal, toEye, up }) => {
    const viewFromWorld = new Matrix4().lookAt(vector(toEye), new Vector3(), vector(up)).transpose();
    const { x, y } = vector(normal).transformDirection(viewFromWorld);
    return [(1 + x) / 2, (1 - y) / 2];
  },
};
