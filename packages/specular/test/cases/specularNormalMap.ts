import { direction, range } from '@celkit/gpu-test';
import { Matrix4, Vector3 } from 'three';

const vector = (list) => new Vector3().fromArray(list);

export default {
  domains: {
    texel: range(0, 1),
    normal: direction,
    tangent: (random, _, extreme) => [...direction(random, 3, extreme), random() < 0.5 ? -1 : 1],
    scale: range(0, 4),
  },
  defaults: { texel: [0.5, 0.8, 0.9], normal: [0, 0, 1], tangent: [1, 0, 0, 1], scale: 1 },
  cases: [
    { name: 'keeps the normal under a flat texel', args: { texel: [0.5, 0.5, 1] }, expected: [0, 0, 1] },
    { name: 'leans along the bitangent for green', args: {}, expected: [0, 0.6, 0.8] },
    { name: "respects the tangent's sign", args: { tangent: [1, 0, 0, -1] }, expected: [0, -0.6, 0.8] },
    {
      name: 'squares a leaning tangent',
      args: { texel: [0.8, 0.5, 0.9], tangent: [0.6, 0, 0.8, 1] },
      expected: [0.6, 0, 0.8],
    },
    { name: 'keeps the normal without a tangent', args: { tangent: [0, 0, 0, 1] }, expected: [0, 0, 1] },
    { name: 'keeps the normal under a grey texel', args: { texel: [0.5, 0.5, 0.5] }, expected: [0, 0, 1] },
  ],
  reference: ({ texel, normal, tangent, scale }) => {
    const n = vector(normal);
    const t = vector(tangent).projectOnPlane(n).normalize();
    const basis = new Matrix4().makeBasis(t, n.clone().cross(t).multiplyScalar(tangent[3]), n);
    return vector(texel.map((c, i) => (2 * c - 1) * (i < 2 ? scale : 1)))
      .transformDirection(basis)
      .toArray();
  },
};
