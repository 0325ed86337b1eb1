import { direction, range } from '@celkit/gpu-test';
import { MathUtils, Vector3 } from 'three';

const { clamp, smoothstep } = MathUtils;
const vector = (list) => new Vector3().fromArray(list);

export default {
  domains: { normal: direction, tangent: direction, toLight: direction, toEye: direction, exponent: range(1, 512) },
  defaults: { normal: [0, 0, 1], tangent: [0, -1, 0], toLight: [0, 0, 1], toEye: [0, 0, 1], exponent: 4 },
  cases: [
    { name: 'is 1 where the strands lie across the half vector', args: {}, expected: 1 },
    { name: 'raises the sine to its exponent', args: { tangent: [0, -0.8, 0.6] }, expected: 0.8 ** 4 },
    { name: 'is 0 facing away from the light', args: { toLight: [0.96, 0, -0.28] }, expected: 0 },
    { name: 'is 0 without a tangent', args: { tangent: [0, 0, 0], exponent: 1 }, expected: 0 },
  ],
  reference: ({ normal, tangent, toLight, toEye, exponent }) => {
    const [n, t, l, v] = [normal, tangent, toLight, toEye].map(vector);
    const h = v.add(l).normalize();
    return Math.sin(t.angleTo(h)) ** exponent * clamp(n.dot(l) / 0.05, 0, 1) * smoothstep(n.dot(h), 0, 0.7);
  },
};
