import { profile, steps } from '../modelling/curves.ts';
import { addSurface, type Patch } from '../modelling/surface.ts';
import { addCord } from '../modelling/trimmings.ts';
import { bell, mix, radians, smoothstep, type Vec2, type Vec3 } from '../modelling/vector.ts';
import { box, ellipse, line, ribbon, sparkle, stroke, without } from '../painting/shapes.ts';
import type { Tile } from '../painting/Tile.ts';
import { inks } from '../palette.ts';
import { onTrunk } from '../skeleton.ts';
import { tileOf, type Workshop } from '../workshop.ts';
import { createForm, figure, trunkRail } from './figure.ts';
import type { Fittings } from './fittings.ts';

/** u runs from the left front edge round the back to the right one, and v from the neck down. */
type Cut = (u: number, v: number, inset: number) => Vec3;

/** A lined garment with piping down its front edges and round its hem. */
function addGarment(
  shop: Workshop,
  { gold }: Fittings,
  cut: Cut,
  [outer, lining]: Tile[],
  [columns, rows]: Vec2,
): void {
  const outside: Patch = (u, v) => cut(u, v, 0);
  const { outfit } = shop.model;
  addSurface(outfit, { columns, rows, point: outside, uv: outer.uv, binding: onTrunk });
  addSurface(outfit, {
    columns,
    rows: steps(rows).slice(rows / 2),
    point: (u, v) => cut(u, v, mix(0.008, 0.003, v)),
    facing: 'inward',
    uv: lining.uv,
    binding: onTrunk,
    outline: 0,
  });
  const addPiping = (path: (t: number) => Vec3, segments: number): void =>
    addCord(shop.model.gold, { ...gold, binding: onTrunk }, trunkRail(path), 0.003, segments);
  addPiping((t) => cut(t, 1, 0.001), columns);
  for (const edge of [0, 1]) addPiping((t) => cut(edge, t, 0.001), rows);
}

const coatOpening = profile([0, 30], [0.25, 36], [0.48, 37], [0.7, 42], [1, 50]);
/** By distance from the middle of the back, where a vent makes way for the tail. */
const coatHem = profile([0, 0.6], [0.1, 0.52], [0.27, 0.425], [0.6, 0.46], [1, 0.53]);

const coatCut: Cut = (u, v, inset) => {
  const fromBack = Math.abs(2 * u - 1);
  const y = v < 0.45 ? mix(0.875, 0.69, v / 0.45) : mix(0.69, coatHem(fromBack), (v - 0.45) / 0.55);
  const flare = smoothstep(0.7, 0.42, y);
  const folds = 0.009 * flare * Math.cos(fromBack * radians(1260));
  return figure(mix(coatOpening(v), 360 - coatOpening(v), u), y, 0.013 + 0.028 * flare + folds - inset);
};

function paintCoat(tile: Tile): Tile {
  tile.fill(inks.ivory).fade(150, 280, { color: 0xf6e6cc }, 0.7);
  tile.stripe(268, 320, inks.teal).stripe(260, 263, inks.braid);
  for (let x = -475; x <= 475; x += 50) {
    tile.paint(sparkle(x, 284, 7, 10), inks.braid).paint(ellipse(x + 25, 284, 1.8, 2.2), inks.braid);
  }
  for (const side of [1, -1]) {
    tile.paint(box(side * 500 - 20, -20, side * 500 + 20, 270), inks.teal);
    for (const x of [143, 286, 429].map((fold) => side * (fold - 71))) {
      tile.paint(stroke(7, [x, 140], [x, 200], [x, 275]), { bias: 40, occlusion: 200 }, { blur: 3 });
    }
    tile.paint(line([side * 170, 20], [side * 170, 135], 1.2), { color: 0xd8c5ae });
    tile.paint(sparkle(side * 428, 232, 15, 21), { color: 0xe6b85e });
    tile.paint(sparkle(side * 405, 208, 7, 10), { color: 0xe6b85e });
  }
  return tile.stripe(118, 152, inks.braid).stripe(121, 149, { ...inks.coral, gloss: 0 });
}

const shoulders = createForm(
  [0.74, 0.168, 0.102, 0.102],
  [0.79, 0.158, 0.097, 0.092],
  [0.83, 0.14, 0.089, 0.083],
  [0.862, 0.11, 0.068, 0.072],
  [0.885, 0.068, 0.046, 0.057],
  [0.902, 0.036, 0.03, 0.04],
);
const capeletHem = profile([0, 0.748], [0.3, 0.785], [0.6, 0.815], [0.85, 0.795], [1, 0.785]);

const capeletCut: Cut = (u, v, inset) => {
  const fromBack = Math.abs(2 * u - 1);
  const opening = mix(10, 27, v ** 1.6);
  const folds = 0.003 * v * v * Math.cos(fromBack * radians(1800));
  // It rides up over her raised arm.
  const raised = bell(u, 0.82, 0.13) * v * v;
  const [x, y, z] = shoulders(
    mix(opening, 360 - opening, u),
    mix(0.902, capeletHem(fromBack), v ** 1.4),
    folds - inset,
  );
  return [x, y + 0.017 * raised, z];
};

function paintCapelet(tile: Tile): Tile {
  tile.fill(inks.teal).fade(70, 0, { color: 0x23688a }, 0.7);
  const scallop = (x: number): number => 139 - 7 * Math.abs(Math.sin((x * Math.PI) / 40));
  tile.paint(
    ribbon([-510, 120, 510, 170], scallop, () => 180),
    inks.ivory,
  );
  for (let x = -480; x <= 480; x += 40) tile.paint(ellipse(x, 122, 3, 1.9), inks.braid);
  for (const side of [1, -1]) tile.paint(sparkle(side * 440, 96, 17, 13), inks.braid);
  const moon = without(ellipse(0, 96, 30, 14), ellipse(0, 91, 26, 12));
  return tile.paint(moon, inks.braid).paint(sparkle(0, 91, 17, 10), inks.braid);
}

export function addCoat(shop: Workshop, fittings: Fittings): void {
  const coat = paintCoat(tileOf(shop, 'outfit', 'coat', [-500, 0, 500, 300]));
  const lining = tileOf(shop, 'outfit', 'lining').fill({ ...inks.coral, gloss: 0, occlusion: 190 });
  addGarment(shop, fittings, coatCut, [coat, lining], [70, 16]);

  const capelet = paintCapelet(tileOf(shop, 'outfit', 'capelet', [-500, 0, 500, 150]));
  const capeletLining = tileOf(shop, 'outfit', 'capeletLining').fill({ ...inks.navy, bias: 0, occlusion: 160 });
  addGarment(shop, fittings, capeletCut, [capelet, capeletLining], [60, 10]);
}
