import { direction, range } from '@celkit/gpu-test';
import { MathUtils, Vector3 } from 'three';

const { clamp } = MathUtils;
const vector = (list) => new Vector3().fromArray(list);

export default {
  domains: { normal: direction, toLight: direction, toEye: direction, exponent: range(1, 256) },
  defaults: { normal: [0, 0, 1], toEye: [0, 0, 1], exponent: 10 },
  cases: [
    { name: 'is 1 at the mirror angle', args: { toLight: [0.6, 0, 0.8], toEye: [-0.6, 0, 0.8] }, expected: 1 },
    { name: 'raises N·H to its exponent', args: { toLight: [0.96, 0, 0.28] }, expected: 0.8 ** 10 },
    { name: 'is 0 facing away from the light', args: { toLight: [0.96, 0, -0.28], exponent: 1 }, expected: 0 },
    { name: 'is 0 with the light opposite the eye', args: { toLight: [0, 0, 1], toEye: [0, 0, -1] }, expected: 0 },
  ],
  reference: ({ normal, toLight, toEye, exponent }) => {
    const [n, l, v] = [normal, toLight, toEye].map(vector);
    return Math.max(n.dot(v.add(l).normalize()), 0) ** exponent * clamp(n.dot(l) / 0.05, 0, 1);
  },
};
