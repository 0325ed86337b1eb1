import { braidKnot } from '../hair/braid.ts';
import { scalp } from '../hair/hairstyle.ts';
import { profile, spline } from '../modelling/curves.ts';
import type { Binding } from '../modelling/model.ts';
import { addSurface, type Finish } from '../modelling/surface.ts';
import { rail, tube } from '../modelling/sweep.ts';
import { addBead, addBuckle, addCord, addRing, addStar, addStrap } from '../modelling/trimmings.ts';
import {
  bell,
  dot,
  mix,
  type Placement,
  pin,
  placeDirection,
  shifted,
  sides,
  subtract,
  turn,
  type Vec3,
} from '../modelling/vector.ts';
import { box, ellipse, line, sparkle } from '../painting/shapes.ts';
import { inks, regions } from '../palette.ts';
import { onTrunk, rigid } from '../skeleton.ts';
import { tileOf, type Workshop } from '../workshop.ts';
import { figure, trunkRail } from './figure.ts';
import type { Fittings } from './fittings.ts';

/** Two loops and two tails, about two units across. */
function addBow(shop: Workshop, finish: Finish, at: Placement): void {
  const height = profile([0, 0.1], [0.35, 0.3], [0.8, 0.43], [0.95, 0.36], [1, 0]);
  const depth = profile([0, 0.08], [0.6, 0.19], [0.95, 0.1], [1, 0]);
  for (const side of sides) {
    addSurface(shop.model.outfit, {
      ...finish,
      columns: 12,
      rows: [0, 0.2, 0.4, 0.6, 0.8, 0.9, 0.96, 1],
      point: (u, v) => {
        const [y, z] = [Math.sin(u * turn), Math.cos(u * turn)];
        const dimple = 1 - 0.85 * bell(y, 0, 0.4) * bell(v, 0.3, 0.35);
        return at([side * v, y * height(v) + 0.1 * v, z * depth(v) * dimple - 0.16 * v * v]);
      },
    });
    const hang = spline<Vec3>([0, 0, -0.05], [side * 0.26, -0.5, 0.05], [side * 0.48, -1.1, 0.06]);
    const ribbon = tube(rail(hang, [0, 0, 1]), (v) => [mix(0.08, 0.24, v), 0.04 * (1 - v ** 6)]);
    addSurface(shop.model.outfit, {
      ...finish,
      columns: 8,
      rows: 5,
      point: (u, v) => at(ribbon(u, v * (0.82 + 0.18 * Math.abs(Math.sin(u * turn))))),
    });
  }
}

function addBadge(shop: Workshop, { gold, silk }: Fittings): void {
  const binding = rigid('chest');
  const centre: Vec3 = [0, 0.856, 0.082];
  const forward: Vec3 = [0, 0.25, 1];
  addBow(shop, { ...silk, binding }, pin(centre, forward, 0.056));
  const at = shifted(pin(centre, forward), [0, 0, 0.01]);
  const setting = shifted(at, [0, 0, 0.003]);
  addStar(shop.model.gold, { ...gold, binding }, at, 4, [0.03, 0.014, 0.005]);
  addRing(shop.model.gold, { ...gold, binding }, setting, [0.0145, 0.0145], 0.0026);

  const gem = tileOf(shop, 'badge', 'gem', [-1, 1, 1, -1]).fill({
    color: 0x2fc4d6,
    glow: 0x0a5a70,
    region: regions.gem,
    gloss: 200,
    bias: 200,
  });
  gem.paint(ellipse(0, -0.3, 0.6), { color: 0x8ffbea, glow: 0x50e8d8 }, { blur: 0.4 });
  gem.paint(sparkle(0, 0, 0.75), { color: 0xffffff, glow: 0xffffff });
  const uv: Finish['uv'] = (u, v) =>
    gem.at(Math.sin(u * turn) * Math.sin(v * Math.PI), Math.cos(u * turn) * Math.sin(v * Math.PI));
  addBead(shop.model.badge, { uv, binding, outline: 0 }, setting, [0.0135, 0.0135, 0.008], 1, 16);
}

function addHairpins(shop: Workshop, { gold }: Fittings): void {
  const finish: Finish = { ...gold, binding: rigid('head') };
  const silk = tileOf(shop, 'outfit', 'hairBow').fill({ ...inks.teal, bias: 145, gloss: 40 });
  silk.fade(50, 0, { color: inks.navy.color }, 0.8).stripe(78, 83, inks.braid);
  const atKnot = (scale: number): Placement => pin(braidKnot, [0, -0.16, -1], scale);
  addBow(shop, { uv: silk.uv, binding: finish.binding, outline: 0.8 }, atKnot(0.105));
  addBead(shop.model.gold, finish, atKnot(1), [0.016, 0.019, 0.022], 1, 14);

  const centre = scalp(47, 73, 0.028);
  const outward = subtract(scalp(42, 76, 1), centre);
  addStar(shop.model.gold, finish, pin(centre, outward, 1, [0.3, 1, 0]), 5, [0.026, 0.013, 0.008]);
  for (const along of [83, 88]) {
    const clip = rail((t) => scalp(mix(41, 56, t), along + 5 * t - 2, 0.022), outward);
    addCord(shop.model.outfit, { ...finish, uv: () => silk.uv(0.5, 0.6) }, clip, 0.0032, 4);
  }
}

function addSatchel(shop: Workshop, { gold, strap }: Fittings): void {
  const binding = (): Binding => onTrunk([0, 0.6, 0]);
  const at = pin([-0.158, 0.572, 0.088], [-0.72, 0.36, 0.7], 1, [0.12, 1, 0]);
  const [halfWidth, halfHeight, halfDepth] = [0.06, 0.048, 0.022];

  // Quilted, which is the normal map's work.
  const bag = tileOf(shop, 'leather', 'satchel', [-1, 1, 1, -1]).fill({ ...inks.leather, height: 200 });
  for (let x = -3; x <= 3; x += 0.5) {
    for (const lean of [1, -1]) {
      bag.paint(line([x - lean, -1.1], [x + lean, 1.1], 0.03), { height: 40, color: 0x7c4733 }, { blur: 0.07 });
    }
  }
  const origin = at([0, 0, 0]);
  const [right, up] = [placeDirection(at, [1, 0, 0]), placeDirection(at, [0, 1, 0])];
  const flatUv: Finish['uv'] = (_u, _v, position) => {
    const offset = subtract(position, origin);
    return bag.at(dot(offset, right) / halfWidth, dot(offset, up) / halfHeight);
  };
  addBead(shop.model.leather, { uv: flatUv, binding }, at, [halfWidth, halfHeight, halfDepth], 0.45, 20);

  const flap = tileOf(shop, 'leather', 'flap').fill({ ...inks.leather, color: 0xb9784c });
  for (let step = 4; step < 96; step += 6) {
    flap.paint(box(step, 90, step + 3.4, 91.6), { color: 0xffe6c0, height: 190 });
    for (const x of [6, 94]) flap.paint(box(x - 0.7, step, x + 0.7, step + 3), { color: 0xffe6c0, height: 190 });
  }
  const fold = spline<Vec3>(
    [0, 0.04, -0.024],
    [0, 0.052, -0.008],
    [0, 0.05, 0.016],
    [0, 0.028, 0.026],
    [0, -0.012, 0.027],
  );
  addSurface(shop.model.leather, {
    columns: 10,
    rows: 10,
    point: (u, v) => {
      const across = 2 * u - 1;
      const [, y, z] = fold(v * (1 - 0.14 * Math.abs(across) ** 2.5));
      return at([across * (halfWidth + 0.001), y - 0.006 * across ** 4 * (1 - v), z - 0.006 * across ** 4 * v]);
    },
    uv: flap.uv,
    binding,
  });
  const tongue = rail((t) => at([0, mix(0.02, -0.036, t), 0.029 - 0.005 * t * t]), placeDirection(at, [0, 0, 1]));
  addStrap(shop.model.leather, { ...strap, binding }, tongue, [0.015, 0.004], 3);
  addBuckle(shop.model.gold, { ...gold, binding }, ([x, y, z]) => at([y, -x - 0.01, z + 0.032]), [0.011, 0.011]);

  // It hangs from a second belt, slung across her hips.
  const sling = spline<Vec3>(
    at([0.05, 0.04, -0.005]),
    figure(-18, 0.635, 0.009),
    figure(15, 0.658, 0.008),
    figure(50, 0.678, 0.005),
  );
  addStrap(shop.model.leather, { ...strap, binding: onTrunk }, trunkRail(sling), [0.013, 0.004], 12);
  const rear = spline<Vec3>(at([-0.05, 0.04, -0.008]), figure(-84, 0.65, 0.022), figure(-96, 0.695, 0.014));
  addStrap(shop.model.leather, { ...strap, binding: onTrunk }, trunkRail(rear), [0.013, 0.004], 6);
}

export function addAccessories(shop: Workshop, fittings: Fittings): void {
  addBadge(shop, fittings);
  addHairpins(shop, fittings);
  addSatchel(shop, fittings);
  const sash = figure(180, 0.685, 0.034);
  const outward: Vec3 = [0, 0.4, -1];
  addBow(shop, { ...fittings.silk, binding: onTrunk }, pin(sash, outward, 0.08));
  addBead(shop.model.gold, { ...fittings.gold, binding: onTrunk }, pin(sash, outward), [0.013, 0.015, 0.017], 1, 14);
}
