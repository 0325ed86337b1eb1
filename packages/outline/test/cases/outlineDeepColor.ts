import { range } from '@celkit/gpu-test';

export default {
  domains: { base: range(0, 1), tint: range(0, 1) },
  defaults: { tint: [1, 1, 1] },
  cases: [
    { name: 'gives white the tint', args: { base: [1, 1, 1], tint: [0.5, 0.25, 1] }, expected: [0.2, 0.1, 0.4] },
    { name: 'makes a pale colour richer', args: { base: [1, 0.8, 0.5] }, expected: [0.4, 0.2624, 0.125] },
    { name: "keeps a pure colour's hue", args: { base: [0.5, 0.25, 0] }, expected: [0.2, 0.1, 0] },
    { name: 'leaves black black', args: { base: [0, 0, 0] }, expected: [0, 0, 0] },
  ],
};
