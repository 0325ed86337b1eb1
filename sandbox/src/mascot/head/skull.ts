import { profile, spline, steps } from '../modelling/curves.ts';
import { addSurface } from '../modelling/surface.ts';
import { add, bell, between, normalise, smoothstep, type Vec2, type Vec3, type Vec4 } from '../modelling/vector.ts';
import { rigid } from '../skeleton.ts';
import type { Workshop } from '../workshop.ts';

/** The origin of head space, level with the brows. */
export const headCentre: Vec3 = [0, 1.1, 0];
/** The face's maps are a front view of a square this wide, in metres, round the head's centre. */
export const faceMapSpan = 0.38;

export const onHead = (local: Vec3): Vec3 => add(headCentre, local);

/** Level sections from crown to chin: y, half the width, and z at the front and the back. */
const section = spline<Vec4>(
  [0.165, 0, -0.005, -0.005],
  [0.148, 0.075, 0.066, -0.08],
  [0.1, 0.13, 0.12, -0.135],
  [0.04, 0.153, 0.146, -0.16],
  [-0.01, 0.154, 0.149, -0.16],
  [-0.05, 0.15, 0.145, -0.15],
  [-0.084, 0.147, 0.146, -0.13],
  [-0.112, 0.138, 0.149, -0.1],
  [-0.135, 0.117, 0.146, -0.068],
  [-0.153, 0.083, 0.14, -0.03],
  [-0.167, 0.042, 0.134, 0.025],
  [-0.175, 0.012, 0.125, 0.085],
  [-0.1755, 0, 0.108, 0.108],
);
const sectionAtHeight = profile(...steps(48, (t) => 1 - t).map((t): Vec2 => [section(t)[0], t]));
/** Below 1 flattens the front, which the eyes need; the jaw is more of a wedge. */
const frontPower = profile([-0.17, 1.15], [-0.13, 0.95], [-0.07, 0.72], [0, 0.72], [0.1, 1]);

function nose(x: number, y: number): number {
  const tip = -0.102;
  return (
    0.008 * bell(x, 0, 0.011) * bell(y, tip, y > tip ? 0.019 : 0.009) + 0.003 * bell(x, 0, 0.035) * bell(y, -0.11, 0.03)
  );
}

function depthAt([y, , front, back]: Vec4, x: number, cosine: number): number {
  const bulge = cosine > 0 ? cosine ** frontPower(y) : cosine;
  return (front + back) / 2 + ((front - back) / 2) * bulge + (cosine > 0 ? nose(x, y) : 0);
}

/** The point of the face that a front view shows at x, y of head space, lifted off the skin. */
export function onFace([x, y]: Vec2, lift: number): Vec3 {
  const ring = section(sectionAtHeight(y));
  const cosine = Math.sqrt(Math.max(1 - (x / ring[1]) ** 2, 0));
  return onHead([x + lift * x * 4, y, depthAt(ring, x, cosine) + lift]);
}

/** The direction from inside the head: a ball's shading, with none of the nose's or jaw's. */
export const ballNormal = ([x, y, z]: Vec3): Vec3 => normalise([x, (y - headCentre[1] + 0.04) * 0.7, z + 0.02]);

export function addSkull(shop: Workshop): void {
  // Columns crowd toward the nose, and rows toward the chin.
  const angleAt = profile([0, 0], [0.2, 0.17], [0.8, 1.6], [1, Math.PI]);
  addSurface(shop.model.face, {
    columns: 44,
    rows: steps(40, profile([0, 0], [0.12, 0.3], [0.3, 0.47], [0.6, 0.62], [1, 1])),
    point: (u, v) => {
      const ring = section(v);
      const angle = Math.sign(u - 0.5) * angleAt(Math.abs(2 * u - 1));
      const x = ring[1] * Math.sin(angle);
      return onHead([x, ring[0], depthAt(ring, x, Math.cos(angle))]);
    },
    uv: (_u, _v, [x, y]) => [0.5 + x / faceMapSpan, 0.5 - (y - headCentre[1]) / faceMapSpan],
    binding: rigid('head'),
    normal: (normal, position) => between(normal, ballNormal(position), 0.6),
    outline: (_u, _v, [x, y, z]) =>
      0.8 - 0.8 * smoothstep(0.11, 0.135, z) * bell(x, 0, 0.06) * smoothstep(-0.16, -0.14, y - headCentre[1]),
  });
}
