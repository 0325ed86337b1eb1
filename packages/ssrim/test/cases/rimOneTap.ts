import { range } from '@celkit/gpu-test';

export default {
  domains: { depth: range(0, 4), tapDepth: range(0, 4), threshold: range(0, 1), fadeout: range(0, 2) },
  defaults: { depth: 2, threshold: 0.05, fadeout: 0.2 },
  cases: [
    { name: 'fades in past the threshold', args: { tapDepth: 2.1 }, expected: 0.25 },
    { name: 'never passes 1', args: { tapDepth: 1e9 }, expected: 1 },
    { name: 'is 0 beside something nearer', args: { tapDepth: 1 }, expected: 0 },
    { name: 'is hard with no fadeout', args: { tapDepth: 2.06, fadeout: 0 }, expected: 1 },
  ],
  reference: ({ depth, tapDepth, threshold, fadeout }: Record<string, number>) =>
    Math.min(Math.max(tapDepth - depth - threshold, 0), fadeout) / fadeout,
};
