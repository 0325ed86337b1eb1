import { range } from '@celkit/gpu-test';

export default {
  domains: {
    depth: range(0, 2),
    hairDepth: range(0, 2),
    minGap: range(-0.1, 0.1),
    maxGap: range(0, 1),
    strength: range(0, 1),
  },
  defaults: { depth: 2, minGap: 0.002, maxGap: 0.2, strength: 1 },
  cases: [
    { name: 'is dark under the fringe', args: { hairDepth: 1.98 }, expected: 0 },
    { name: 'is as dark as its strength', args: { hairDepth: 1.98, strength: 0.25 }, expected: 0.75 },
    { name: 'is not shaded by the face itself', args: { hairDepth: 2 }, expected: 1 },
    { name: 'is not shaded by hair behind, or the background', args: { hairDepth: 1e6 }, expected: 1 },
    { name: 'fades as the gap grows', args: { hairDepth: 1.825 }, expected: 0.5 },
    { name: 'is not shaded by something far in front', args: { hairDepth: 1 }, expected: 1 },
  ],
};
