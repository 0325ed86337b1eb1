import { direction, range } from '@celkit/gpu-test';
import { MathUtils, Vector3 } from 'three';

const { lerp } = MathUtils;
const vector = (list) => new Vector3().fromArray(list);

export default {
  domains: {
    normal: direction,
    toLight: direction,
    toEye: direction,
    base: range(0, 1),
    metallic: range(0, 1),
    smoothness: range(0, 1),
  },
  defaults: {
    normal: [0, 0, 1],
    toLight: [0, 0, 1],
    toEye: [0, 0, 1],
    base: [1, 0.5, 0],
    metallic: 1,
    smoothness: 0.5,
  },
  cases: [
    { name: 'has D = 5.092958 at roughness 0.5', args: {}, expected: [1, 0.5, 0].map((f) => (f * 5.092958) / 4) },
    { name: 'reflects 4% from non-metal', args: { metallic: 0 }, expected: [0.05093, 0.05093, 0.05093] },
    // At roughness 1, D is 1/π and Smith's term is 2c/(1 + c). V·H is 1, so no Fresnel light reaches blue.
    {
      name: "takes Schlick's angle from V·H, not N·V",
      args: { normal: [0.96, 0, 0.28], smoothness: 0 },
      expected: [1, 0.5, 0].map((f) => (f * (0.56 / 1.28) ** 2) / (Math.PI * 4 * 0.28)),
    },
    { name: 'is 0 facing away from the light', args: { toLight: [0.96, 0, -0.28] }, expected: [0, 0, 0] },
    {
      name: 'has a finite peak on a mirror',
      args: { smoothness: 1 },
      expected: [1, 0.5, 0].map((f) => f / (4 * Math.PI * 0.045 ** 4)),
    },
  ],
  reference: ({ normal, toLight, toEye, base, metallic, smoothness }) => {
    const [n, l, v] = [normal, toLight, toEye].map((list) => vector(list).normalize());
    const h = l.clone().add(v).normalize();
    const [NoL, NoV] = [n.dot(l), n.dot(v)];
    if (NoL <= 0 || NoV <= 0) return [0, 0, 0];
    const a2 = Math.max(1 - smoothness, 0.045) ** 4;
    const D = a2 / (Math.PI * (n.dot(h) ** 2 * (a2 - 1) + 1) ** 2);
    const G1 = (cosine) => 2 / (1 + Math.sqrt(1 + a2 * Math.tan(Math.acos(cosine)) ** 2));
    const F = (f0) => f0 + (1 - f0) * (1 - v.dot(h)) ** 5;
    return base.map((c) => (D * G1(NoL) * G1(NoV) * F(lerp(0.04, c, metallic)) * NoL) / Math.max(4 * NoL * NoV, 0.001));
  },
};
