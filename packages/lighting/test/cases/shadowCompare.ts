import { oneOf, range } from '@celkit/gpu-test';

export default {
  domains: { mapPosition: range(-0.2, 1.2), tapDepths: range(0, 1), mapSize: oneOf(16, 64, 256) },
  defaults: { mapPosition: [0.502, 0.508, 0.5], mapSize: 100 },
  cases: [
    { name: 'weighs the taps in x', args: { tapDepths: [0.2, 1, 0.2, 1] }, expected: 0.7 },
    { name: 'weighs the taps in y', args: { tapDepths: [0.2, 0.2, 1, 1] }, expected: 0.3 },
    { name: 'does not shade a surface with itself', args: { tapDepths: [0.5, 0.5, 0.5, 0.5] }, expected: 1 },
    { name: 'is lit outside the map', args: { mapPosition: [1.1, 0.5, 0.5], tapDepths: [0, 0, 0, 0] }, expected: 1 },
    {
      name: 'shades ground beyond the far plane only behind something',
      args: { mapPosition: [0.502, 0.508, 3], tapDepths: [0.2, 1, 0.2, 1] },
      expected: 0.7,
    },
  ],
};
