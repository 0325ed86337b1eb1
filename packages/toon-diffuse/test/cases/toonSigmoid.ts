import { direction, range } from '@celkit/gpu-test';
import { Vector3 } from 'three';

const vector = (list) => new Vector3().fromArray(list);

export default {
  domains: {
    normal: direction,
    toLight: direction,
    rampOffset: range(0, 1),
    offset: range(-1, 1),
    center: range(-1, 1),
    sharpness: range(0, 10),
  },
  defaults: { normal: [0, 0, 1], toLight: [0, 0.8, 0.6], rampOffset: 0, offset: 0, center: 0, sharpness: 1 },
  cases: [
    { name: 'is 0.969347 at 0.1 past its centre', args: { center: 0.5 }, expected: 0.969347 },
    { name: 'adds both offsets', args: { rampOffset: 0.3, offset: -0.9 }, expected: 0.5 },
    {
      name: 'does not overflow deep in shadow',
      args: { toLight: [0, 0, -1], offset: -1, center: 1, sharpness: 10 },
      expected: 0,
    },
    {
      name: 'does not overflow in full light',
      args: { rampOffset: 1, offset: 1, center: -1, sharpness: 10 },
      expected: 1,
    },
  ],
  reference: ({ normal, toLight, rampOffset, offset, center, sharpness }) =>
    1 / (1 + 10 ** (-15 * sharpness * (vector(normal).dot(vector(toLight)) + rampOffset + offset - center))),
};
