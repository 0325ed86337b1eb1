import { range } from '@celkit/gpu-test';
import { orthographic, perspective } from '../cameras.ts';
import { type Law, lawDefaults, lawDomains, moved } from '../laws.ts';

export default {
  domains: { ...lawDomains, width: range(0, 10) },
  defaults: { ...lawDefaults, width: 10 },
  cases: [
    { name: 'stops growing at one metre', args: {}, expected: [0.015, 0, -2] },
    {
      name: 'grows with depth and field of view',
      args: { position: [0, 0, -0.5], clipFromView: perspective(80) },
      expected: [0.02, 0, -0.5],
    },
    { name: 'follows an orthographic half height', args: { clipFromView: orthographic(0.4) }, expected: [0.01, 0, -2] },
    { name: 'stops at a half height of 1', args: { clipFromView: orthographic(4) }, expected: [0.025, 0, -2] },
  ],
  reference: ({ position, normal, scale, clipFromView: m, width }: Law) => {
    const degrees = (360 / Math.PI) * Math.atan(1 / m[5]);
    const size = m[11] ? Math.min(-position[2], 1) * degrees : Math.min(1 / m[5], 1) * 50;
    return moved(position, normal, scale * width * size * 5e-5);
  },
};
