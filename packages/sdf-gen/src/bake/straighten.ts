import { VIEW_SIZE, viewWhole } from './frontView.ts';
import type { Triangles } from './mesh.ts';

type Vec3 = [number, number, number];
/** A head's left, up and forward, as unit vectors. */
export type Axes = [Vec3, Vec3, Vec3];

/** The cosines of 1°, which nobody sees, and of 25°, beyond which a shape is more likely lopsided than turned. */
const UPRIGHT = 0.99985;
const MOST_TURNED = 0.906;

/** The axes of a head that was bound while turned or tilted, from its plane of symmetry. Undefined if it is straight. */
export function findAxes(mesh: Triangles): Axes | undefined {
  const left = principalAxisNearX(spreadOf(mesh));
  if (!(left[0] > MOST_TURNED && left[0] < UPRIGHT)) return undefined;
  const forward = unit(cross(left, [0, 1, 0]));
  const axes: Axes = [left, cross(forward, left), forward];
  const turned = { ...mesh, positions: alongAxes(mesh.positions, axes) };
  return lopsidedness(turned) < 0.5 * lopsidedness(mesh) ? axes : undefined;
}

export function alongAxes(positions: Float32Array, axes: Axes): Float32Array {
  return positions.map((_, i) => {
    const [x, y, z] = axes[i % 3];
    const at = i - (i % 3);
    return x * positions[at] + y * positions[at + 1] + z * positions[at + 2];
  });
}

/** The covariance of the surface. The normal of a plane of symmetry is one of its principal axes. */
function spreadOf({ positions, indices }: Triangles): Axes {
  const pointAt = (corner: number, origin: Vec3): Vec3 => {
    const at = 3 * indices[corner];
    return [positions[at] - origin[0], positions[at + 1] - origin[1], positions[at + 2] - origin[2]];
  };
  const first = pointAt(0, [0, 0, 0]);
  const sums = new Float64Array(3);
  const products = new Float64Array(9);
  let total = 0;
  for (let corner = 0; corner < indices.length; corner += 3) {
    const a = pointAt(corner, [0, 0, 0]);
    const [ab, ac, from] = [pointAt(corner + 1, a), pointAt(corner + 2, a), pointAt(corner, first)];
    const area = Math.hypot(...cross(ab, ac));
    const middle = from.map((value, axis) => value + (ab[axis] + ac[axis]) / 3);
    total += area;
    for (let i = 0; i < 3; i++) sums[i] += area * middle[i];
    for (let i = 0; i < 9; i++) products[i] += area * middle[i % 3] * middle[Math.floor(i / 3)];
  }
  return [0, 1, 2].map((i) => [0, 1, 2].map((j) => products[3 * i + j] - (sums[i] * sums[j]) / total)) as Axes;
}

/** Rayleigh quotient iteration. The adjugate stands in for the inverse, which vanishes at the answer. */
function principalAxisNearX(rows: Axes): Vec3 {
  let axis: Vec3 = [1, 0, 0];
  for (let round = 0; round < 6; round++) {
    const from = axis;
    const shift = dot(from, rows.map((row) => dot(row, from)) as Vec3);
    const [a, b, c] = rows.map((row, i) => row.with(i, row[i] - shift) as Vec3);
    axis = unit([dot(cross(b, c), from), dot(cross(c, a), from), dot(cross(a, b), from)]);
  }
  return axis.map((value) => value * Math.sign(axis[0])) as Vec3;
}

/** How far the view from the front differs from its mirror image. */
function lopsidedness(mesh: Triangles): number {
  const { depth, texel } = viewWhole(mesh);
  let sum = 0;
  for (let i = 0; i < depth.length; i++) {
    const mirrored = depth[i + VIEW_SIZE - 1 - 2 * (i % VIEW_SIZE)];
    if (depth[i] !== mirrored) sum += Math.min(Math.abs(depth[i] - mirrored) / texel, 10);
  }
  return sum;
}

function dot(a: Vec3, b: Vec3): number {
  return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}

function cross(a: Vec3, b: Vec3): Vec3 {
  return [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
}

function unit(vector: Vec3): Vec3 {
  const length = Math.hypot(...vector);
  return vector.map((value) => value / length) as Vec3;
}
