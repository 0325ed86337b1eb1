import { type Profile, profile, rounded, spline, steps } from '../modelling/curves.ts';
import { addSurface, type Finish, type Patch } from '../modelling/surface.ts';
import { around, type Rail, rail } from '../modelling/sweep.ts';
import { addBuckle, addStrap } from '../modelling/trimmings.ts';
import {
  between,
  mix,
  type Placement,
  pin,
  place,
  type Side,
  sides,
  smoothstep,
  subtract,
  turn,
  type Vec2,
} from '../modelling/vector.ts';
import { box, ellipse, line, sparkle } from '../painting/shapes.ts';
import type { Tile } from '../painting/Tile.ts';
import { inks, regions } from '../palette.ts';
import { blend, bonePosition, rigid, sided } from '../skeleton.ts';
import { tileOf, type Workshop } from '../workshop.ts';
import type { Fittings } from './fittings.ts';

// From hip (0) through knee (0.5) to ankle (1).
const legRadius = profile([0, 0.056], [0.22, 0.052], [0.42, 0.038], [0.52, 0.034], [0.66, 0.037], [0.8, 0.033]);
const shaftRadius = profile([0.7, 0.044], [0.8, 0.04], [0.93, 0.034], [1, 0.036]);
/** From ankle to ground in foot space. */
const ankleHeight = 0.085;

function paintTights(shop: Workshop): Tile {
  const tile = tileOf(shop, 'tights', 'leg').fill({ color: 0x5c5280, region: regions.tights, bias: 135 });
  for (const [x, y, size] of [
    [66, 50, 1],
    [59, 59, 0.65],
    [68, 64, 0.45],
  ]) {
    tile.paint(sparkle(x, y, 4.5 * size, 4.5 * size), { ...inks.braid, coverage: 60, pattern: 200 });
  }
  const { data, width } = shop.tights.stockings;
  // A diagonal knit is the difference of a wave down and a wave across.
  const waves = steps(width, (t) => Math.cos(t * 4 * turn));
  for (let texel = 0; texel < data.length / 4; texel++) {
    data[texel * 4 + 2] = 128 + 63.5 * (waves[Math.floor(texel / width)] - waves[texel % width]);
  }
  return tile;
}

function paintBoots(shop: Workshop): Record<'shaft' | 'shoe' | 'sole', Tile> {
  const shaft = tileOf(shop, 'leather', 'boot').fill(inks.leather).fade(50, 0, { color: 0x7a4534 }, 0.6);
  shaft.paint(box(42, -9, 58, 109), { ...inks.darkLeather, height: 70 }, { blur: 0.6 });
  for (let y = 22; y < 95; y += 15) {
    for (const x of [39, 61]) {
      shaft.paint(ellipse(x, y, 2, 3), { color: inks.gold.color, metallic: 255, smoothness: 200, height: 200 });
      shaft.paint(line([x, y], [100 - x, y + 15], 1.3), { color: 0xfbeed8, height: 220, gloss: 0 });
    }
  }
  const shoe = tileOf(shop, 'leather', 'shoe').fill(inks.leather);
  shoe
    .stripe(72, 120, { color: 0xa96b46, height: 160, smoothness: 170 })
    .stripe(70.5, 72.5, { color: 0x5d382d, height: 60 });
  for (let x = 0; x < 100; x += 4) shoe.paint(box(x, 75, x + 2.2, 76), { color: 0xecc9a0, height: 190 });
  const sole = tileOf(shop, 'leather', 'sole')
    .fill({ ...inks.darkLeather, color: 0x45302f })
    .stripe(-30, 38, { color: 0xe2bd8e });
  return { shaft, shoe, sole };
}

function addShoe(shop: Workshop, at: Placement, binding: Finish['binding'], shoe: Tile, sole: Tile): void {
  // v runs from heel to toe.
  const zAt = (v: number): number => mix(-0.044, 0.098, v);
  const closing = (v: number): number => rounded(v, 0.24) * rounded(1 - v, 0.3);
  const halfWidth = profile([0, 0.036], [0.35, 0.036], [0.72, 0.042], [1, 0.04]);
  const top = profile([0, 0.11], [0.4, 0.108], [0.56, 0.078], [0.72, 0.066], [1, 0.068]);
  const welt = profile([0.3, 0.028], [0.62, 0.015], [1, 0.018]);
  const lengthwise = (t: number): number => 0.5 - 0.5 * Math.cos(t * Math.PI);
  addSurface(shop.model.leather, {
    columns: 12,
    rows: steps(16, lengthwise),
    point: (u, v) => {
      const rise = Math.sin(u * Math.PI) ** 0.75 * closing(v) * (top(v) - welt(v));
      return at([Math.cos(u * Math.PI) * halfWidth(v) * closing(v), welt(v) - 0.002 + rise - ankleHeight, zAt(v)]);
    },
    uv: shoe.uv,
    binding,
  });
  const arch = profile([0.33, 0], [0.36, 0.014], [0.62, 0], [0.8, 0], [1, 0.005]);
  addSurface(shop.model.leather, {
    columns: 40,
    rows: [0, 0.1, 0.2, 0.8, 0.9, 1],
    point: (u, v) => {
      const along = lengthwise(2 * u);
      const scale = v % 1 === 0 ? 0 : v === 0.1 || v === 0.9 ? 1.04 : 1.09;
      const x = Math.sign(0.5 - u) * halfWidth(along) * closing(along) * scale;
      const y = mix(welt(along), arch(along), smoothstep(0.1, 0.9, v));
      return at([x, y - ankleHeight, zAt(0.5 + (along - 0.5) * (scale ? 1.05 : 1))]);
    },
    uv: sole.uv,
    binding,
    outline: 0.8,
  });
}

function addBootTop(shop: Workshop, side: Side, leg: Rail, binding: Finish['binding'], fittings: Fittings): void {
  // A turned-down cuff, notched at the front.
  const cuff = tileOf(shop, 'outfit', 'bootCuff')
    .fill(inks.ivory)
    .stripe(72, 130, inks.teal)
    .stripe(62, 67, inks.braid);
  const section = spline<Vec2>([0, 0.035], [-0.08, 0.044], [0.1, 0.048], [0.55, 0.051], [1, 0.055], [0.95, 0.04]);
  addSurface(shop.model.outfit, {
    columns: 24,
    rows: 5,
    point: (u, v) => {
      const [drop, radius] = section(v);
      const notch = 1 - 0.6 * Math.max(1 - Math.abs(u - 0.5) * 8, 0);
      return around(leg, u, 0.685 + 0.088 * drop * notch, radius);
    },
    uv: (u, v) => cuff.uv(u, Math.max(section(v)[0], 0)),
    binding,
  });
  const strapAt = (u: number): number => 0.935 + 0.012 * Math.sin(u * turn) * side;
  const band = rail(
    (u) => around(leg, u, strapAt(u), 0.037),
    (position, u) => subtract(position, leg(strapAt(u), 0, 0)),
  );
  addStrap(shop.model.leather, { ...fittings.strap, binding }, band, [0.015, 0.005], 16);
  const outer = 0.5 + side * 0.17;
  const buckleAt = around(leg, outer, strapAt(outer), 0.041);
  const facing = subtract(buckleAt, leg(strapAt(outer), 0, 0));
  addBuckle(shop.model.gold, { ...fittings.gold, binding }, pin(buckleAt, facing), [0.01, 0.0105]);
}

export function addLegs(shop: Workshop, fittings: Fittings): void {
  const tights = paintTights(shop);
  const { shaft, shoe, sole } = paintBoots(shop);
  for (const side of sides) {
    const [upper, lower, foot] = [sided(side, 'UpperLeg'), sided(side, 'LowerLeg'), sided(side, 'Foot')];
    const [hip, knee, ankle] = [upper, lower, foot].map(bonePosition);
    const leg = rail(spline(hip, between(hip, knee, 0.5), knee, between(knee, ankle, 0.5), ankle), [0, 0, 1]);
    const sleeve =
      (from: number, to: number, radius: Profile): Patch =>
      (u, v) =>
        around(leg, u, mix(from, to, v), radius(mix(from, to, v)));
    addSurface(shop.model.tights, {
      columns: 20,
      rows: 16,
      point: sleeve(0.08, 0.75, legRadius),
      uv: (u, v) => tights.uv(side > 0 ? u : 1 - u, v),
      binding: (_, v) => blend(upper, lower, smoothstep(0.5, 0.75, v)),
    });
    const binding = rigid(lower);
    addSurface(shop.model.leather, {
      columns: 20,
      rows: 7,
      point: sleeve(0.72, 1, shaftRadius),
      uv: shaft.uv,
      binding,
    });
    addBootTop(shop, side, leg, binding, fittings);
    // Her weight is on the left foot; the right rests on its toe.
    const at = side > 0 ? place(ankle, [0, 1, 0], [0.12, 0, 1]) : place(ankle, [0.26, 1, 0.5], [0.1, -0.4, 1]);
    addShoe(shop, at, rigid(foot), shoe, sole);
  }
}
