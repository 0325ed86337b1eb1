import { oneOf, range } from '@celkit/gpu-test';

const taps = [
  [0.4, 0.3, 1 / 8],
  [0.6, 0.3, 1 / 8],
  [0.4, 0.7, 1 / 8],
  [0.6, 0.7, 1 / 8],
  [0.5, 0.5, 1 / 2],
];

export default {
  domains: { uv: range(0, 1), index: oneOf(0, 1, 2, 3, 4), texelSize: range(0, 1) },
  defaults: { uv: [0.5, 0.5], texelSize: [0.1, 0.2] },
  cases: taps.map((expected, index) => ({ name: `places and weighs tap ${index}`, args: { index }, expected })),
};
