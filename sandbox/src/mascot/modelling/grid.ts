import type { Vec3 } from './vector.ts';

/** Points in rows, as xyz. This is the modelling's inner loop, so it keeps to flat arrays. */
interface Grid {
  points: Float64Array;
  width: number;
}

/** Its front: the convex side unless stated, or the side toward a direction. */
export type Facing = 'inward' | Vec3 | undefined;

function coincide(points: Float64Array, first: number, second: number): boolean {
  const a = first * 3;
  const b = second * 3;
  const apart = Math.abs(points[a] - points[b]) + Math.abs(points[a + 1] - points[b + 1]);
  return apart + Math.abs(points[a + 2] - points[b + 2]) < 1e-6;
}

function triangulate({ points, width }: Grid): number[] {
  const triangles: number[] = [];
  function keep(a: number, b: number, c: number): void {
    if (!coincide(points, a, b) && !coincide(points, b, c) && !coincide(points, c, a)) triangles.push(a, b, c);
  }
  for (let corner = 0; corner < points.length / 3 - width; corner++) {
    const column = corner % width;
    if (column === width - 1) continue;
    const below = corner + width;
    // The diagonals mirror about the middle column, so a symmetric patch gives a symmetric mesh.
    const rising = column < (width - 1) / 2;
    keep(corner, below, rising ? corner + 1 : below + 1);
    keep(rising ? corner + 1 : corner, rising ? below : below + 1, rising ? below + 1 : corner + 1);
  }
  return triangles;
}

/** Weighting by each corner's angle hides the way that quads were split. */
function sumNormals(points: Float64Array, triangles: number[]): Float64Array {
  const normals = new Float64Array(points.length);
  for (let corner = 0; corner < triangles.length; corner++) {
    const start = corner - (corner % 3);
    const here = triangles[corner] * 3;
    const next = triangles[start + ((corner + 1) % 3)] * 3;
    const previous = triangles[start + ((corner + 2) % 3)] * 3;
    const ax = points[next] - points[here];
    const ay = points[next + 1] - points[here + 1];
    const az = points[next + 2] - points[here + 2];
    const bx = points[previous] - points[here];
    const by = points[previous + 1] - points[here + 1];
    const bz = points[previous + 2] - points[here + 2];
    const x = ay * bz - az * by;
    const y = az * bx - ax * bz;
    const z = ax * by - ay * bx;
    const area = Math.sqrt(x * x + y * y + z * z);
    const weight = area > 0 ? Math.atan2(area, ax * bx + ay * by + az * bz) / area : 0;
    normals[here] += x * weight;
    normals[here + 1] += y * weight;
    normals[here + 2] += z * weight;
  }
  return normals;
}

function facesAway(points: Float64Array, normals: Float64Array, facing: Facing): boolean {
  let agreement = 0;
  for (let axis = 0; axis < 3; axis++) {
    let centre = 0;
    for (let at = axis; at < points.length; at += 3) centre += (3 * points[at]) / points.length;
    for (let at = axis; at < points.length; at += 3) {
      agreement += normals[at] * (Array.isArray(facing) ? facing[axis] : points[at] - centre);
    }
  }
  return facing === 'inward' ? agreement > 0 : agreement < 0;
}

/** Shares normals between the ends of a row or column that closes on itself, or along one that is a single point. */
function weld(points: Float64Array, normals: Float64Array, start: number, stride: number, count: number): void {
  const last = start + (count - 1) * stride;
  if (!coincide(points, start, last)) return;
  const step = coincide(points, start, start + stride) ? stride : last - start;
  for (let axis = 0; axis < 3; axis++) {
    let sum = 0;
    for (let index = start; index <= last; index += step) sum += normals[index * 3 + axis];
    for (let index = start; index <= last; index += step) normals[index * 3 + axis] = sum;
  }
}

/** Triangles wound to face the right way, and smooth normals that are not yet of unit length. */
export function stitch(grid: Grid, facing: Facing): { triangles: number[]; normals: Float64Array } {
  const { points, width } = grid;
  const triangles = triangulate(grid);
  const normals = sumNormals(points, triangles);
  if (facesAway(points, normals, facing)) {
    triangles.reverse();
    for (let at = 0; at < normals.length; at++) normals[at] = -normals[at];
  }
  const height = points.length / 3 / width;
  for (let row = 0; row < height; row++) weld(points, normals, row * width, 1, width);
  for (let column = 0; column < width; column++) weld(points, normals, column, width, height);
  return { triangles, normals };
}
