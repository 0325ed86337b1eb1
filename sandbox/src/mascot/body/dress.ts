import { profile, steps } from '../modelling/curves.ts';
import { addSurface } from '../modelling/surface.ts';
import { addBead, addBuckle, addStrap } from '../modelling/trimmings.ts';
import { between, mix, normalise, pin, smoothstep, turn, type Vec3 } from '../modelling/vector.ts';
import { box, ellipse, line, sparkle } from '../painting/shapes.ts';
import { inks } from '../palette.ts';
import { blend, onTrunk, rigid } from '../skeleton.ts';
import { tileOf, type Workshop } from '../workshop.ts';
import { figure, trunkRail } from './figure.ts';
import type { Fittings } from './fittings.ts';

const waist = 0.69;
const hem = 0.485;
const pleats = 16;

const coneNormal = ([x, , z]: Vec3): Vec3 => normalise([x, 0.35 * Math.hypot(x, z), z]);

function addNeck(shop: Workshop): void {
  // The chin always shades it.
  const skin = tileOf(shop, 'outfit', 'neck').fill({ ...inks.skin, bias: 0, occlusion: 200 });
  const ringAt = (u: number, y: number, radius: number): Vec3 => [
    radius * Math.sin(u * turn),
    y,
    radius * Math.cos(u * turn) - 0.002,
  ];
  addSurface(shop.model.skin, {
    columns: 14,
    rows: 3,
    point: (u, v) => ringAt(u, mix(0.98, 0.88, v), 0.028),
    uv: skin.uv,
    binding: (_, v) => blend('head', 'neck', v),
  });
  const collar = tileOf(shop, 'outfit', 'collar').fill(inks.white).stripe(30, 40, inks.braid);
  const radius = profile([0, 0.027], [0.2, 0.037], [0.6, 0.035], [1, 0.04]);
  addSurface(shop.model.outfit, {
    columns: 20,
    rows: 5,
    point: (u, v) => ringAt(u, mix(0.918, 0.885, Math.max(v - 0.2, 0) / 0.8), radius(v)),
    uv: collar.uv,
    binding: rigid('chest'),
    outline: 0.6,
  });
}

function addBodice(shop: Workshop, { gold, strap }: Fittings): void {
  // Degrees round her, and millimetres down from the neck.
  const cloth = tileOf(shop, 'outfit', 'blouse', [-180, 0, 180, 220]).fill(inks.white);
  for (const x of [-22, -12, 12, 22]) cloth.paint(line([x, 20], [x, 130], 0.7), { color: 0xd9d5e6, bias: 60 });
  const neckline = (x: number): number => 128 - 26 * smoothstep(0, 40, Math.abs(x));
  for (const [drop, ink] of [
    [0, inks.braid],
    [4, inks.navy],
  ] as const) {
    cloth.paint({ bounds: [-190, 95, 190, 230], distance: (x, y) => neckline(x) + drop - y }, ink);
  }
  cloth.paint(box(-0.8, 130, 0.8, 230), { color: 0x1c2744 });
  addSurface(shop.model.outfit, {
    columns: 24,
    rows: steps(12, (t) => t ** 1.3),
    point: (u, v) => figure((u - 0.5) * 360, mix(0.9, 0.68, v)),
    uv: cloth.uv,
    binding: onTrunk,
  });
  for (const y of [0.752, 0.726]) {
    for (const around of [-14, 14]) {
      addBead(
        shop.model.gold,
        { ...gold, binding: onTrunk },
        pin(figure(around, y), [0, 0, 1]),
        [0.0055, 0.0055, 0.004],
        1,
        8,
      );
    }
  }

  const belt = trunkRail((t) => figure(180 + t * 360, waist, 0.005));
  addStrap(shop.model.leather, { ...strap, binding: onTrunk }, belt, [0.027, 0.008], 28);
  addBuckle(shop.model.gold, { ...gold, binding: onTrunk }, pin(figure(0, waist, 0.011), [0, 0, 1]), [0.018, 0.015]);
}

function addSkirt(shop: Workshop, { frill }: Fittings): void {
  // One tile is a pair of pleats, mirrored round the skirt.
  const cloth = tileOf(shop, 'outfit', 'skirt', [0, 0, 100, 200]).fill(inks.navy);
  cloth.fade(30, 190, { color: inks.teal.color });
  cloth.stripe(176, 181, inks.braid).stripe(186, 188, inks.braid);
  cloth.paint(sparkle(0, 152, 24, 15), inks.braid);
  cloth.paint(ellipse(0, 124, 4, 2.4), inks.braid);
  cloth.paint(box(72, -20, 130, 220), { bias: 20, occlusion: 170 });
  cloth.paint(box(72, -20, 130, 220), { color: 0x1f3558 }, { opacity: 0.4 });
  // Each box pleat: its middle, its edge, the valley, and the next edge.
  const fold = [0, 0.36, 0.5, 0.64];
  const columns = steps(pleats * 4).map((_, index) => (Math.floor(index / 4) + fold[index % 4]) / pleats);
  const fromMiddle = (u: number): number => 1 - Math.abs(((u * pleats) % 1) * 2 - 1);
  const depth = profile([0, 0.003], [0.72, 0], [1, -0.014]);
  addSurface(shop.model.outfit, {
    columns,
    rows: 7,
    point: (u, v) => figure(180 + u * 360, mix(waist, hem, v), depth(fromMiddle(u)) * v),
    uv: (u, v) => cloth.uv(fromMiddle(u), v),
    binding: onTrunk,
    normal: (normal, position) => between(normal, coneNormal(position), 0.7),
    outline: 0.7,
  });

  addSurface(shop.model.outfit, {
    ...frill,
    columns: 144,
    rows: 2,
    point: (u, v) => {
      const wave = Math.cos(u * 18 * turn);
      return figure(
        180 + u * 360,
        mix(hem + 0.02, hem - 0.022 - 0.002 * wave, v),
        mix(-0.017, -0.006 + 0.006 * wave, v),
      );
    },
    binding: onTrunk,
    normal: (normal, position) => between(normal, coneNormal(position), 0.4),
  });
  // The petticoat is solid from below.
  const underside = tileOf(shop, 'outfit', 'shorts').fill({ ...inks.white, bias: 0, occlusion: 150 });
  addSurface(shop.model.outfit, {
    columns: 24,
    rows: 1,
    point: (u, v) => between(figure(u * 360, hem - 0.004, -0.02), [0, hem + 0.03, 0], v),
    facing: [0, -1, 0],
    uv: underside.uv,
    binding: onTrunk,
    outline: 0,
  });
}

export function addDress(shop: Workshop, fittings: Fittings): void {
  addNeck(shop);
  addBodice(shop, fittings);
  addSkirt(shop, fittings);
}
