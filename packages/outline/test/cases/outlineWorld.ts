import { range } from '@celkit/gpu-test';
import { orthographic } from '../cameras.ts';
import { type Law, lawDefaults, lawDomains, moved } from '../laws.ts';

export default {
  domains: { ...lawDomains, width: range(0, 20) },
  defaults: { ...lawDefaults, width: 10 },
  cases: [
    { name: 'moves by width millimetres', args: {}, expected: [0.01, 0, -2] },
    {
      name: 'ignores the length that non-uniform scale gives a normal',
      args: { normal: [0, 0.3, 0.4] },
      expected: [0, 0.006, -1.992],
    },
    { name: 'is off at a scale of 0', args: { scale: 0 }, expected: [0, 0, -2] },
    {
      name: 'is the same for an orthographic camera',
      args: { clipFromView: orthographic(3) },
      expected: [0.01, 0, -2],
    },
  ],
  reference: ({ position, normal, scale, width }: Law) => moved(position, normal, (scale * width) / 1000),
};
