import { direction, range } from '@celkit/gpu-test';
import { Vector3 } from 'three';

const vector = (list) => new Vector3().fromArray(list);

export default {
  domains: { normal: direction, toLight: direction, scale: range(0, 0.5) },
  defaults: { normal: [0, 0, 1], scale: 0.5 },
  cases: [
    { name: 'is 1 facing the light', args: { toLight: [0, 0, 1] }, expected: 1 },
    { name: 'is 0 facing away', args: { toLight: [0, 0, -1] }, expected: 0 },
    { name: "takes Honkai's factor", args: { toLight: [0, 0.6, 0.8], scale: 0.4975 }, expected: 0.898 },
  ],
  reference: ({ normal, toLight, scale }) => 0.5 + scale * Math.cos(vector(normal).angleTo(vector(toLight))),
};
