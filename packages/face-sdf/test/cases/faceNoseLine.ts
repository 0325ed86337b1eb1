import { direction, range } from '@celkit/gpu-test';
import { MathUtils, Vector3 } from 'three';

const { smoothstep } = MathUtils;
const vector = (list) => new Vector3().fromArray(list);

export default {
  domains: { mask: range(0, 1), headForward: direction, toEye: direction, exponent: range(1, 50) },
  defaults: { mask: 1, headForward: [0, 0, 1], exponent: 10 },
  cases: [
    { name: 'shows from in front', args: { toEye: [0, 0, 1] }, expected: 1 },
    { name: 'fades as the head turns', args: { toEye: [0.6, 0, 0.8] }, expected: 0.394948 },
    { name: 'does not show from behind', args: { toEye: [0, 0, -1] }, expected: 0 },
  ],
  reference: ({ mask, headForward, toEye, exponent }) =>
    smoothstep(Math.max(vector(headForward).dot(vector(toEye)), 0) ** exponent * mask, 0, 0.25),
};
