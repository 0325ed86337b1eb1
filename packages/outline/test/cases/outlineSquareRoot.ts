import { range } from '@celkit/gpu-test';
import { orthographic, perspective } from '../cameras.ts';
import { halfHeightAt, type Law, lawDefaults, lawDomains, moved } from '../laws.ts';

export default {
  domains: { ...lawDomains, width: range(0, 0.02) },
  defaults: { ...lawDefaults, width: 0.02, clipFromView: perspective(90), position: [0, 0, -4] },
  cases: [
    { name: 'moves in x and y only', args: { normal: [0.6, 0, 0.8] }, expected: [0.0399944, 0, -4] },
    { name: 'stays put facing the eye', args: { normal: [0, 0, 1] }, expected: [0, 0, -4] },
    {
      name: 'follows an orthographic half height',
      args: { clipFromView: orthographic(0.25) },
      expected: [0.01, 0, -4],
    },
  ],
  reference: ({ position, normal: [x, y], scale, clipFromView, width }: Law) =>
    moved(
      position,
      [x, y, 0],
      (scale * width * Math.sqrt(halfHeightAt(position, clipFromView))) / Math.hypot(x, y, 0.01),
    ),
};
