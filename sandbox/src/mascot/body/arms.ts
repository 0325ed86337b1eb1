import { profile, rounded, spline, steps } from '../modelling/curves.ts';
import { addSurface, type Finish } from '../modelling/surface.ts';
import { rail, tube } from '../modelling/sweep.ts';
import {
  between,
  cross,
  mix,
  move,
  normalise,
  type Placement,
  place,
  placeDirection,
  radians,
  type Side,
  sides,
  smoothstep,
  subtract,
  turn,
  type Vec2,
  type Vec3,
} from '../modelling/vector.ts';
import { sparkle, stroke } from '../painting/shapes.ts';
import { inks } from '../palette.ts';
import { blend, bonePosition, rigid, sided } from '../skeleton.ts';
import { tileOf, type Workshop } from '../workshop.ts';
import type { Fittings } from './fittings.ts';

/** In hand space: +Y runs to the fingertips, +Z leaves the palm, and +X is the thumb's side. */
interface Finger {
  root: Vec3;
  length: number;
  radius: number;
  /** Degrees toward the thumb's side, and degrees of curl over its length. */
  splay: number;
  curl: number;
}

const fingers: Finger[] = [
  { root: [0.013, 0.034, 0], length: 0.052, radius: 0.006, splay: 14, curl: 8 },
  { root: [0.004, 0.036, 0], length: 0.056, radius: 0.0061, splay: 1, curl: 14 },
  { root: [-0.0055, 0.035, 0], length: 0.053, radius: 0.0058, splay: -9, curl: 22 },
  { root: [-0.0135, 0.031, 0], length: 0.045, radius: 0.0052, splay: -26, curl: 26 },
  { root: [0.007, 0.01, 0.003], length: 0.047, radius: 0.0068, splay: 50, curl: 26 },
];

function addHand(shop: Workshop, finish: Finish, at: Placement, spread: number, curl: number): void {
  const { skin } = shop.model;
  const palmward = placeDirection(at, [0, 0, 1]);
  const halfWidth = profile([0, 0.015], [0.35, 0.0135], [0.6, 0.02], [0.86, 0.0215], [0.96, 0.018], [1, 0]);
  const halfDepth = profile([0, 0.013], [0.35, 0.0105], [0.6, 0.0105], [0.86, 0.008], [0.96, 0.006], [1, 0]);
  addSurface(skin, {
    ...finish,
    columns: 12,
    rows: [0, 0.2, 0.35, 0.48, 0.6, 0.74, 0.86, 0.96, 1],
    point: (u, v) => at([halfWidth(v) * Math.sin(u * turn), mix(-0.03, 0.05, v), halfDepth(v) * Math.cos(u * turn)]),
    uv: (u, v, position) => finish.uv(u, v * 0.4, position),
    outline: (_u, v) => 0.65 * smoothstep(1, 0.8, v),
  });
  for (const finger of fingers) {
    const splay = radians(finger.splay * spread);
    const bend = radians(finger.curl * curl);
    const path = (t: number): Vec3 => {
      const radius = finger.length / bend;
      const reach = radius * Math.sin(bend * t);
      const [x, y, z] = finger.root;
      return at([x + reach * Math.sin(splay), y + reach * Math.cos(splay), z + radius * (1 - Math.cos(bend * t))]);
    };
    addSurface(skin, {
      ...finish,
      columns: 8,
      rows: [0, 0.25, 0.45, 0.65, 0.85, 0.93, 0.98, 1],
      point: tube(rail(path, palmward), (v) => handScale * finger.radius * mix(1.16, 0.8, v) * rounded(1 - v, 0.15)),
      outline: (_u, v) => 0.6 * smoothstep(0.1, 0.4, v),
    });
  }
}

const handScale = 1.12;
const sleeveRadius = profile(
  [0, 0.026],
  [0.25, 0.03],
  [0.5, 0.033],
  [0.7, 0.04],
  [0.775, 0.041],
  [0.78, 0.045],
  [1, 0.049],
);

function addArm(shop: Workshop, side: Side, sleeveUv: Finish['uv'], skinUv: Finish['uv'], { frill }: Fittings): void {
  const [upper, lower, hand] = [sided(side, 'UpperArm'), sided(side, 'LowerArm'), sided(side, 'Hand')];
  const [shoulder, elbow, wrist] = [upper, lower, hand].map(bonePosition);
  const forearm = normalise(subtract(wrist, elbow));
  const hinge = normalise(cross(subtract(elbow, shoulder), forearm));
  const cuff = move(wrist, forearm, -0.016);
  // The elbow is a wide curve, so that the sleeve does not fold through itself.
  const crook = between(elbow, between(shoulder, cuff, 0.5), 0.14);
  const along = rail(spline(shoulder, between(shoulder, elbow, 0.55), crook, between(elbow, cuff, 0.5), cuff), hinge);
  const binding: Finish['binding'] = (_, v) => blend(upper, lower, smoothstep(0.35, 0.65, v));
  const gather = (u: number, v: number): number =>
    0.002 * Math.sin(u * 5 * turn) * smoothstep(0.45, 0.7, v) * smoothstep(0.78, 0.74, v);
  addSurface(shop.model.outfit, {
    columns: 20,
    rows: [...steps(16, (t) => t * 0.775), 0.78, 0.89, 1],
    point: tube(along, (v, u) => sleeveRadius(v) + gather(u, v)),
    uv: sleeveUv,
    binding,
  });

  // A ruffle closes the cuff and flares round the wrist.
  const atCuff = place(cuff, forearm, hinge);
  const ruffle = spline<Vec2>([0.049, 0], [0.037, 0.001], [0.043, 0.017], [0.012, 0.002]);
  addSurface(shop.model.outfit, {
    ...frill,
    columns: 54,
    rows: 3,
    point: (u, v) => {
      const [radius, y] = ruffle(v);
      const reach = radius + (y > 0.01 ? 0.003 * Math.cos(u * 9 * turn) : 0);
      return atCuff([reach * Math.sin(u * turn), y, reach * Math.cos(u * turn)]);
    },
    facing: forearm,
    binding: rigid(lower),
  });

  const waving = side < 0;
  const atHand = waving
    ? place(wrist, [-0.36, 1, 0.12], [0.1, 0, 1], handScale)
    : place(wrist, [1, -0.5, 0.4], [-0.3, -1, -0.9], handScale);
  const mirror: Placement = ([x, y, z]) => atHand([-side * x, y, z]);
  addHand(shop, { uv: skinUv, binding: rigid(hand) }, mirror, waving ? 1 : 0.8, waving ? 1 : 1.7);
}

export function addArms(shop: Workshop, fittings: Fittings): void {
  const sleeve = tileOf(shop, 'outfit', 'sleeve', [0, 0, 240, 260]).fill(inks.ivory);
  for (const x of [36, 84, 132, 180, 228]) {
    sleeve.paint(stroke(2.6, [x - 4, 140], [x, 175], [x, 210]), { color: 0xeadbc6, bias: 50 });
  }
  sleeve.stripe(202, 290, inks.teal).stripe(207, 211, inks.braid).stripe(252, 290, inks.braid);
  for (let x = 20; x < 240; x += 40) sleeve.paint(sparkle(x, 232, 8, 12), inks.braid);
  const skin = tileOf(shop, 'outfit', 'hand').fill({ ...inks.skin, bias: 150 });
  skin.fade(55, 110, { color: 0xffc4b8 }, 0.8);
  for (const side of sides) addArm(shop, side, sleeve.uv, skin.uv, fittings);
}
