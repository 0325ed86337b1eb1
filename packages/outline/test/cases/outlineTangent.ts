import { range } from '@celkit/gpu-test';
import { orthographic } from '../cameras.ts';
import { halfHeightAt, type Law, lawDefaults, lawDomains, moved } from '../laws.ts';

export default {
  domains: { ...lawDomains, width: range(0, 20) },
  defaults: { ...lawDefaults, width: 20 },
  cases: [
    { name: 'is 0.000535898 a unit of width at 2 m and 30°', args: {}, expected: [20 * 0.000535898, 0, -2] },
    { name: 'stops growing', args: { position: [0, 0, -9] }, expected: [0.02, 0, -9] },
    { name: 'follows an orthographic half height', args: { clipFromView: orthographic(0.5) }, expected: [0.01, 0, -2] },
  ],
  reference: ({ position, normal, scale, clipFromView, width }: Law) =>
    moved(position, normal, 0.001 * scale * width * Math.min(halfHeightAt(position, clipFromView), 1)),
};
