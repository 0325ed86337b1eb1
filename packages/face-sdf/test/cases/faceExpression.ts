import { range } from '@celkit/gpu-test';

export default {
  domains: {
    base: range(0, 1),
    masks: range(0, 1),
    cheekColor: range(0, 1),
    cheek: range(0, 1),
    blushColor: range(0, 1),
    blush: range(0, 1),
    gloomColor: range(0, 1),
    gloom: range(0, 1),
  },
  defaults: {
    base: [1, 0.8, 0.5],
    masks: [1, 0.5, 0.25],
    cheekColor: [1, 0.5, 0.5],
    cheek: 0,
    blushColor: [1, 0.6, 0.2],
    blush: 0,
    gloomColor: [0, 0.2, 0.6],
    gloom: 0,
  },
  cases: [
    { name: 'changes nothing at rest', args: {}, expected: [1, 0.8, 0.5] },
    { name: 'tints the cheeks by red', args: { cheek: 0.5 }, expected: [1, 0.6, 0.375] },
    { name: 'blushes by green', args: { blush: 1 }, expected: [1, 0.64, 0.3] },
    { name: 'glooms by blue', args: { gloom: 1 }, expected: [0.75, 0.64, 0.45] },
    { name: 'multiplies all three', args: { cheek: 1, blush: 1, gloom: 1 }, expected: [0.75, 0.256, 0.135] },
  ],
};
