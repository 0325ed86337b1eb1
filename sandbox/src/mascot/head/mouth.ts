import { mix, type Vec2 } from '../modelling/vector.ts';
import { ellipse, line } from '../painting/shapes.ts';
import { tileOf, type Workshop } from '../workshop.ts';
import { addDecal, beside } from './decal.ts';
import { type FacePose, usualPose } from './expressions.ts';

/** Millimetres in head space. */
const mouthLevel = -125;

/** v runs from the upper lip to the lower. */
function opening(u: number, v: number, pose: FacePose): Vec2 {
  const across = -Math.cos(u * Math.PI);
  const arc = Math.sin(u * Math.PI);
  const closed = Math.max(-pose.mouthOpen, 0);
  const upper = mix(3 - (3 + 4 * closed) * arc * arc, -7 + 4 * arc * arc, pose.frown);
  const smiling = upper - v * 15 * (1 + pose.mouthOpen) * arc ** 1.05;
  const round = -8 + mix(9, -9, v) * arc;
  const halfWidth = mix(16 * (1 + pose.mouthWidth), 8, pose.mouthRound);
  return [across * halfWidth, mouthLevel + mix(smiling, round, pose.mouthRound)];
}

export function addMouth(shop: Workshop): void {
  const inside = tileOf(shop, 'features', 'mouth', [-20, 12, 20, -28]).fill({ color: 0xc9505a });
  inside.paint(ellipse(1, -13.5, 14, 9), { color: 0xff9791 }, { blur: 0.5 });
  inside.paint(line([9.5, 3], [8.6, -3], 3.6, 0.4), { color: 0xffffff });
  const uv = (u: number, v: number): Vec2 => {
    const [x, y] = opening(u, v, usualPose);
    return inside.at(x, y - mouthLevel);
  };
  addDecal(shop.model.mouth, 1, { draw: opening, uv, lift: 0.7, columns: 16, rows: 4 });

  const lip = tileOf(shop, 'features', 'lip').fill({ color: 0x9c4444 });
  for (const [edge, thickness] of [
    [0, 1.4],
    [1, 0.8],
  ]) {
    addDecal(shop.model.mouth, 1, {
      draw: (u, v, pose) => beside((t) => opening(t, edge, pose), u, (v - 0.5) * thickness),
      uv: lip.uv,
      lift: 1.1,
      columns: 16,
      rows: 1,
    });
  }
}
