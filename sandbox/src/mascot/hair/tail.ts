import { profile, spline } from '../modelling/curves.ts';
import { addSurface, type Finish } from '../modelling/surface.ts';
import { rail } from '../modelling/sweep.ts';
import { radians, smoothstep, type Vec3 } from '../modelling/vector.ts';
import type { Tile } from '../painting/Tile.ts';
import { hairColors } from '../palette.ts';
import { blend } from '../skeleton.ts';
import { tileOf, type Workshop } from '../workshop.ts';
import { addLock, type LockStyle, type Volume } from './lock.ts';
import { paintStrands } from './strands.ts';

const spine = spline<Vec3>(
  [0, 0.62, -0.07],
  [0.025, 0.53, -0.17],
  [0.135, 0.468, -0.225],
  [0.272, 0.482, -0.23],
  [0.372, 0.578, -0.2],
  [0.41, 0.71, -0.165],
  [0.47, 0.825, -0.135],
);
const girth = profile([0, 0.02], [15, 0.042], [38, 0.092], [58, 0.106], [76, 0.078], [90, 0.03], [100, 0]);

export function addTail(shop: Workshop): void {
  const frame = rail(spine, [0.5, -0.5, 0.7]);
  const volume: Volume = (around, along, lift) => {
    const radius = girth(along) + lift;
    return frame(along / 100, Math.sin(radians(around)) * radius, Math.cos(radians(around)) * radius);
  };
  const tile = tileOf(shop, 'hair', 'tail').fill({ color: hairColors.root, bias: 104 });
  tile.fade(15, 70, { color: hairColors.main });
  paintStrands(tile, 36, 72, [36, 66]);
  const cream = tileOf(shop, 'hair', 'tailTip').fill({ color: hairColors.root, bias: 104 });
  cream.fade(15, 45, { color: hairColors.main }).fade(52, 60, { color: hairColors.cream, bias: 112 });
  const binding: Finish['binding'] = (position) => blend('tail', 'tailTip', smoothstep(0.08, 0.4, position[0]));

  addSurface(shop.model.tail, {
    columns: 18,
    rows: 30,
    point: (u, v) => volume(u * 360, v * 100, 0),
    uv: cream.uv,
    binding,
  });
  // The last orange tier lies over the cream, so that the tip's ragged edge is real.
  const tiers: [along: Vec3, count: number, offset: number, tile: Tile][] = [
    [[10, 27, 44], 5, 10, tile],
    [[30, 57, 73], 8, 20, tile],
    [[58, 74, 91], 5, 0, cream],
  ];
  for (const [[root, shoulder, tip], count, offset, paint] of tiers) {
    const style: LockStyle = { volume, tile: paint, reach: 100, binding, rows: 14, outlineFrom: 0.2 };
    for (let index = 0; index < count; index++) {
      const around = offset + (360 * index) / count;
      const stagger = 2.5 * Math.sin(index * 2.4);
      addLock(shop.model.tail, style, {
        around: [around, around + 2, around + 8],
        along: [root, shoulder + stagger, tip + stagger],
        width: Math.min(200 / count, 28),
        lift: [-0.004, 0.004, 0.008 + 0.00016 * tip],
        thickness: 0.006,
      });
    }
  }
}
