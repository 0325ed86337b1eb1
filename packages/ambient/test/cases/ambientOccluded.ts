import { range } from '@celkit/gpu-test';
import { MathUtils } from 'three';

const { lerp } = MathUtils;

export default {
  domains: {
    ambient: range(0, 16),
    occlusion: range(0, 1),
    base: range(0, 1),
    usage: range(0, 1),
    mixBase: range(0, 1),
  },
  defaults: { ambient: [0.2, 0.4, 0.8], occlusion: 0.5, base: [1, 0.5, 0] },
  cases: [
    { name: 'leaves the light alone at no usage', args: { usage: 0, mixBase: 0 }, expected: [0.2, 0.4, 0.8] },
    { name: 'applies occlusion and base colour', args: { usage: 1, mixBase: 1 }, expected: [0.1, 0.1, 0] },
  ],
  reference: ({ ambient, occlusion, base, usage, mixBase }) =>
    ambient.map((c, i) => c * lerp(1, occlusion, usage) * lerp(1, base[i], mixBase)),
};
