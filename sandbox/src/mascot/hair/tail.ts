import { profile, spline } from '../modelling/curves.ts';
import { addSurface, type Finish } from '../modelling/surface.ts';
import { rail } from '../modelling/sweep.ts';
import { radians, smoothstep, type Vec3 } from '../modelling/vector.ts';
import { ribbon } from '../painting/shapes.ts';
import { hairColors } from '../palette.ts';
import { blend } from '../skeleton.ts';
import { tileOf, type Workshop } from '../workshop.ts';
import { addLock, type LockStyle, type Volume } from './lock.ts';

const spine = spline<Vec3>(
  [0, 0.62, -0.07],
  [0.03, 0.55, -0.19],
  [0.13, 0.49, -0.28],
  [0.26, 0.53, -0.31],
  [0.335, 0.65, -0.29],
  [0.35, 0.77, -0.26],
  [0.41, 0.87, -0.24],
);
const girth = profile([0, 0.02], [15, 0.042], [38, 0.088], [58, 0.1], [76, 0.07], [90, 0.026], [100, 0]);

export function addTail(shop: Workshop): void {
  const frame = rail(spine, [0.6, -0.1, 0.8]);
  const volume: Volume = (around, along, lift) => {
    const radius = girth(along) + lift;
    return frame(along / 100, Math.sin(radians(around)) * radius, Math.cos(radians(around)) * radius);
  };
  const tile = tileOf(shop, 'hair', 'tail').fill({ color: hairColors.root, bias: 140 });
  tile.fade(15, 55, { color: hairColors.main });
  const jagged = (x: number): number => 63 + 6 * Math.abs(((x / 25 + 8) % 2) - 1);
  tile.paint(
    ribbon([-9, 60, 109, 109], jagged, () => 120),
    { color: hairColors.cream },
  );
  const binding: Finish['binding'] = (position) => blend('tail', 'tailTip', smoothstep(0.08, 0.4, position[0]));

  addSurface(shop.model.tail, {
    columns: 16,
    rows: 24,
    point: (u, v) => volume(u * 360, v * 100, 0),
    uv: (u, v) => tile.uv(Math.abs(((u * 8) % 2) - 1), v),
    binding,
  });
  const style: LockStyle = { volume, tile, reach: 100, binding, rows: 10 };
  const tiers: [along: Vec3, count: number, offset: number][] = [
    [[12, 30, 48], 5, 10],
    [[30, 48, 67], 6, 40],
    [[55, 70, 88], 5, 0],
  ];
  for (const [[root, shoulder, tip], count, offset] of tiers) {
    for (let index = 0; index < count; index++) {
      const around = offset + (360 * index) / count;
      const stagger = 3 * Math.sin(index * 2.4);
      addLock(shop.model.tail, style, {
        around: [around, around + 4, around + 12],
        along: [root, shoulder + stagger, tip + stagger],
        width: 150 / count,
        lift: [-0.002, 0.002, 0.02],
        thickness: 0.008,
      });
    }
  }
}
