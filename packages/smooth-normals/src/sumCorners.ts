import { inBlocks } from './blocks.ts';
import type { Indices } from './survey.ts';

export interface WeldedMesh {
  positions: Float32Array;
  corners: Indices;
  /** For each vertex, the vertex that stands for its point. */
  points: Int32Array;
  /** A triangle no higher than this has no direction. */
  leastHeight: number;
}

/**
 * Math.atan2 for a positive sine, to 2e-8 and several times faster. Turning by 45° brings any such angle into
 * the range of the polynomial (Abramowitz and Stegun, 4.4.49) with one division and no branch.
 */
function angleOf(sine: number, cosine: number): number {
  const size = Math.abs(cosine);
  const t = (size - sine) / (size + sine);
  const s = t * t;
  const s2 = s * s;
  const low = 1 - 0.3333314528 * s + s2 * (0.1999355085 - 0.1420889944 * s);
  const high = 0.1065626393 - 0.07528964 * s + s2 * (0.0429096138 - 0.0161657367 * s + 0.0028662257 * s2);
  const fromUpright = Math.PI / 4 + t * (low + s2 * s2 * high);
  return Math.PI / 2 + fromUpright * (2 * Number(cosine < 0) - 1);
}

function addTriangles(mesh: WeldedMesh, sums: Float32Array, from: number, to: number): void {
  const { positions, corners, points, leastHeight } = mesh;
  const leastHeightSquared = leastHeight * leastHeight;
  // Scalars throughout: this loop is most of the running time.
  for (let corner = 3 * from; corner < 3 * to; corner += 3) {
    const a = corners[corner] | 0;
    const b = corners[corner + 1] | 0;
    const c = corners[corner + 2] | 0;
    const sumA = points[a] << 2;
    const sumB = points[b] << 2;
    const sumC = points[c] << 2;
    if (sumA === sumB || sumB === sumC || sumC === sumA) continue;
    const ax = positions[3 * a];
    const ay = positions[3 * a + 1];
    const az = positions[3 * a + 2];
    const ux = positions[3 * b] - ax;
    const uy = positions[3 * b + 1] - ay;
    const uz = positions[3 * b + 2] - az;
    const vx = positions[3 * c] - ax;
    const vy = positions[3 * c + 1] - ay;
    const vz = positions[3 * c + 2] - az;
    let nx = uy * vz - uz * vy;
    let ny = uz * vx - ux * vz;
    let nz = ux * vy - uy * vx;
    const areaSquared = nx * nx + ny * ny + nz * nz;
    const uu = ux * ux + uy * uy + uz * uz;
    const uv = ux * vx + uy * vy + uz * vz;
    if (areaSquared <= leastHeightSquared * (uu + vx * vx + vy * vy + vz * vz - uv)) continue;
    const area = Math.sqrt(areaSquared);
    const angleA = angleOf(area, uv);
    const angleB = angleOf(area, uu - uv);
    const angleC = Math.PI - angleA - angleB;
    const scale = 1 / area;
    nx *= scale;
    ny *= scale;
    nz *= scale;
    sums[sumA] += angleA * nx;
    sums[sumA + 1] += angleA * ny;
    sums[sumA + 2] += angleA * nz;
    sums[sumA + 3] += angleA;
    sums[sumB] += angleB * nx;
    sums[sumB + 1] += angleB * ny;
    sums[sumB + 2] += angleB * nz;
    sums[sumB + 3] += angleB;
    sums[sumC] += angleC * nx;
    sums[sumC + 1] += angleC * ny;
    sums[sumC + 2] += angleC * nz;
    sums[sumC + 3] += angleC;
  }
}

/** Four numbers a point: the sum of its triangles' angle-weighted unit normals, and the sum of those angles. */
export function sumCorners(mesh: WeldedMesh): Float32Array {
  const sums = new Float32Array(4 * mesh.points.length);
  inBlocks(mesh.corners.length / 3, (from, to) => addTriangles(mesh, sums, from, to));
  return sums;
}
