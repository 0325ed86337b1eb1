import { profile, spline } from '../modelling/curves.ts';
import { mix, type Side, sides, type Vec2 } from '../modelling/vector.ts';
import { box, ellipse, line, ring, sparkle, without } from '../painting/shapes.ts';
import type { Tile } from '../painting/Tile.ts';
import { tileOf, type Workshop } from '../workshop.ts';
import { addDecal, beside, type Decal } from './decal.ts';
import { type FacePose, usualPose } from './expressions.ts';

// Millimetres from the middle of the eye, with x toward the temple.
const eyeCentre: Vec2 = [70.5, -63];
const openUpper = spline<Vec2>([-35, 8], [-27, 21], [-13, 29], [5, 30.5], [22, 26], [35, 16], [39.5, 2]);
const openLower = spline<Vec2>([-35, 8], [-32, -15], [-21, -31], [1, -35], [22, -31], [35, -17], [39.5, 2]);

const mix2 = (a: Vec2, b: Vec2, share: number): Vec2 => [mix(a[0], b[0], share), mix(a[1], b[1], share)];

function shutLine(t: number, { arch }: FacePose): Vec2 {
  const [x] = openUpper(t);
  const sag = 1 - ((x - 3) / 36) ** 2;
  return [x, mix(-7 - 10 * sag, -15 + 17 * sag, arch)];
}

function lid(open: Vec2, t: number, pose: FacePose): Vec2 {
  const [x, y] = mix2(open, shutLine(t, pose), pose.shut);
  return [eyeCentre[0] + x, eyeCentre[1] + y];
}

const upperLid = (t: number, pose: FacePose): Vec2 => lid(openUpper(t), t, pose);

function lowerLid(t: number, pose: FacePose): Vec2 {
  const [x, y] = openLower(t);
  return lid([x, y + 5 * pose.squint * Math.sin(t * Math.PI)], t, pose);
}

function paintEye(tile: Tile, side: Side): void {
  const [x, y] = [-2, -0.5];
  const iris = ellipse(x, y, 27.5, 35);
  const within = iris;
  tile.fill({ color: 0xfffdfb });
  tile.paint(without(box(-44, -10, 44, 44), ellipse(2, -14, 44, 32)), { color: 0xe0dcf0, exposure: 150 }, { blur: 1 });
  tile.paint(iris, { color: 0x1fa5b4 });
  tile.paint(ellipse(x, y - 29, 27, 21), { color: 0x74efd6 }, { blur: 8, within });
  tile.paint(ellipse(x, y + 26, 36, 24), { color: 0x1b3a70 }, { blur: 11, within });
  for (let ray = -4; ray <= 4; ray++) {
    const [dx, dy] = [Math.sin(ray * 0.3), -Math.cos(ray * 0.3)];
    const fibre = line([x + dx * 16, y + dy * 20], [x + dx * 22.5, y + dy * 30], 0.2, ray % 2 ? 0.6 : 1.1);
    tile.paint(fibre, { color: 0xe4ffe2 }, { opacity: 0.5 });
  }
  tile.paint(ring(ellipse(x, y + 1, 15.5, 20.5), 0.6), { color: 0x15719a }, { opacity: 0.55 });
  tile.paint(ellipse(x, y + 2, 9, 13.5), { color: 0x18386a }, { blur: 0.7 });
  tile.paint(
    without(ellipse(x, y - 22, 14, 7.5), ellipse(x, y - 13, 16, 9)),
    { color: 0xf4ffd8 },
    { blur: 0.9, opacity: 0.9 },
  );
  tile.paint(without(iris, ellipse(2, -14, 44, 30)), { color: 0x16224a }, { opacity: 0.5 });
  tile.paint(ring(ellipse(x, y, 26.8, 34.3), 1.1), { color: 0x173d63 });
  // Highlights lie on the same side of both eyes, as they come from one light.
  tile.paint(ellipse(x - side * 13, y + 9, 6, 4), { color: 0x9f9cf5 }, { opacity: 0.6, blur: 0.8 });
  tile.paint(ellipse(x + side * 11, y + 14, 8.5, 7.5), { color: 0xffffff });
  tile.paint(ellipse(x + side * 21, y + 2, 2.2), { color: 0xffffff });
  tile.paint(sparkle(x - side * 12, y - 12, 5.5, 6.5), { color: 0xffffff });
}

/** The upper lid, and beyond 1 the hook that it makes round the outer corner. */
const lashLine = (t: number, pose: FacePose): Vec2 =>
  t > 1 ? lowerLid(1 - (t - 1) * (1 - pose.shut), pose) : upperLid(t, pose);
const lashThickness = profile([0, 0.3], [0.2, 5.5], [0.5, 8.4], [0.82, 10], [1, 5], [1.21, 0]);

/** A pointed lash that grows from the lid at `t`. Its tip is an offset that swings down as the eye shuts. */
function flick(t: number, spread: number, tip: Vec2, shutTip: Vec2): Decal['draw'] {
  return (u, v, pose) => {
    const lidLine = (at: number): Vec2 => upperLid(at, pose);
    const root = beside(lidLine, t + (v - 0.5) * spread, 2);
    const [x, y] = beside(lidLine, t, 2);
    const [dx, dy] = mix2(tip, shutTip, pose.shut);
    const point = mix2(root, [x + dx, y + dy], u);
    return [point[0], point[1] - 1.3 * Math.sin(u * Math.PI)];
  };
}

export function addEyes(shop: Workshop): void {
  const lash = tileOf(shop, 'features', 'lash').fill({ color: 0xa8503f });
  lash.paint(box(14, -50, 90, 150), { color: 0x3c1f2a }, { blur: 15 });
  const crease = tileOf(shop, 'features', 'crease').fill({ color: 0xdc9585 });
  const brow = tileOf(shop, 'features', 'brow').fill({ color: 0x8f452f });
  const browLine = spline<Vec2>([41, 0], [59, 5], [81, 4], [102, -5]);

  for (const side of sides) {
    const eye = tileOf(shop, 'features', side > 0 ? 'leftEye' : 'rightEye', [-38, 40, 42, -40]);
    paintEye(eye, side);
    const opening: Decal['draw'] = (u, v, pose) => mix2(upperLid(u, pose), lowerLid(u, pose), v);
    const uv = (u: number, v: number): Vec2 => {
      const [x, y] = opening(u, v, usualPose);
      return eye.at(x - eyeCentre[0], y - eyeCentre[1]);
    };
    addDecal(shop.model.eyes, side, { draw: opening, uv, lift: 0.8, columns: 18, rows: 6 });

    const addLine = (columns: number, uvOf: Decal['uv'], draw: Decal['draw']): void =>
      addDecal(shop.model.eyes, side, { draw, uv: uvOf, lift: 1.5, columns, rows: 1 });
    const lashAt =
      (t: number): Decal['uv'] =>
      (): Vec2 =>
        lash.uv(t, 0.5);
    addLine(30, lash.uv, (u, v, pose) => {
      const t = 1.21 * u;
      const thinning = t > 1 ? pose.shut : 0.35 * pose.shut;
      return beside((at) => lashLine(1.21 * at, pose), u, mix(-0.6, lashThickness(t), v) * (1 - thinning));
    });
    addLine(4, lashAt(0.92), flick(0.88, 0.24, [17, 0], [13, -2]));
    addLine(4, lashAt(0.76), flick(0.7, 0.22, [20, 5], [15, -2]));
    addLine(3, lashAt(0.3), flick(0.3, 0.12, [-8, 7], [-3, 1]));

    addLine(10, lashAt(0.04), (u, v, pose) =>
      beside((t) => lowerLid(t, pose), mix(0.36, 0.72, u), mix(0.3, -1.5, v) * Math.sin(u * Math.PI) * (1 - pose.shut)),
    );
    addLine(10, crease.uv, (u, v, pose) =>
      beside(
        (t) => upperLid(t, { ...pose, shut: pose.shut * 0.7 }),
        mix(0.14, 0.62, u),
        10 + 3.5 * u + 1.2 * v * Math.sin(u * Math.PI),
      ),
    );

    addDecal(shop.model.brows, side, {
      draw: (u, v, pose) => {
        const [x, y] = beside(browLine, u, (v - 0.5) * 4.4 * Math.sin(u ** 0.6 * Math.PI) ** 0.7);
        return [x, y + pose.browLift + pose.browTilt * (1 - u) ** 1.5];
      },
      uv: brow.uv,
      lift: 1.2,
      columns: 14,
      rows: 1,
    });
  }
}
