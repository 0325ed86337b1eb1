import type { Shadow } from './drawShadow.ts';
import type { Face } from './measureFace.ts';
import type { Triangles } from './mesh.ts';
import { type FaceProjection, projectU, projectV } from './projection.ts';
import { interpolate, rasterise } from './rasterise.ts';

/** For each texel the position that it lands on (the foremost, where UVs overlap), or NaN. */
function unwrap({ positions, indices }: Triangles, uvs: Float32Array, size: number): Float32Array {
  const surface = new Float32Array(size * size * 3).fill(Number.NaN);
  const points = uvs.map((value) => value * size);
  rasterise(points, indices, size, (texel, a, b, c, weightB, weightC) => {
    if (interpolate(positions, 2, a, b, c, weightB, weightC) < surface[3 * texel + 2]) return;
    for (let axis = 0; axis < 3; axis++)
      surface[3 * texel + axis] = interpolate(positions, axis, a, b, c, weightB, weightC);
  });
  return surface;
}

const CHECK_SIZE = 192;
/** The share of the surface that may break a rule: a few slivers always do. */
const TOLERATED = 0.01;
/** The least share of the map's width that the face may span. */
const LEAST_SPAN = 0.25;

/** Why these UVs cannot carry a face map, which shaders mirror about u = 0.5; undefined if they can. */
export function uvFault(mesh: Triangles, uvs: Float32Array, face: Face): string | undefined {
  const { positions, indices } = mesh;
  const surface = unwrap(mesh, uvs, CHECK_SIZE);
  const totals = { all: 0, outside: 0, overlapping: 0, lopsided: 0, reversed: 0, front: 0, frontUv: 0 };
  const landsNear = (u: number, v: number, x: number, y: number, z: number): boolean => {
    const column = Math.round(u * CHECK_SIZE);
    const row = Math.round(v * CHECK_SIZE);
    return [0, 1, CHECK_SIZE, CHECK_SIZE + 1].some((back) => {
      const at = 3 * (row * CHECK_SIZE + column - back);
      return (
        (surface[at] - x) ** 2 + (surface[at + 1] - y) ** 2 + (surface[at + 2] - z) ** 2 < (0.15 * face.halfWidth) ** 2
      );
    });
  };
  for (let corner = 0; corner < indices.length; corner += 3) {
    const a = indices[corner];
    const b = indices[corner + 1];
    const c = indices[corner + 2];
    const x = interpolate(positions, 0, a, b, c, 1 / 3, 1 / 3);
    const y = interpolate(positions, 1, a, b, c, 1 / 3, 1 / 3);
    const z = interpolate(positions, 2, a, b, c, 1 / 3, 1 / 3);
    const u = (uvs[2 * a] + uvs[2 * b] + uvs[2 * c]) / 3;
    const v = (uvs[2 * a + 1] + uvs[2 * b + 1] + uvs[2 * c + 1]) / 3;
    const seen = flatArea(positions, 3, a, b, c);
    totals.all += seen;
    if (!(u >= 0 && u <= 1 && v >= 0 && v <= 1)) totals.outside += seen;
    else if (!landsNear(u, v, x, y, z)) totals.overlapping += seen;
    else if (!landsNear(1 - u, v, 2 * face.x - x, y, z)) totals.lopsided += seen;
    if (z > face.front - 0.5 * face.halfWidth) {
      totals.front += seen;
      totals.frontUv += flatArea(uvs, 2, a, b, c);
      if (u > 0.5 !== x > face.x) totals.reversed += seen;
    }
  }
  if (totals.outside > TOLERATED * totals.all) return 'run outside 0..1';
  if (totals.overlapping > TOLERATED * totals.all) return 'are mirrored or overlap';
  if (totals.lopsided > TOLERATED * totals.all) return 'are not symmetric about u = 0.5';
  if (totals.reversed > totals.front / 2) return "put the character's left at low u";
  if (!(2 * face.halfWidth * Math.sqrt(totals.frontUv / totals.front) >= LEAST_SPAN))
    return 'give the face too few texels';
  return undefined;
}

/** Twice a triangle's area in the first two of `stride` axes. */
function flatArea(points: Float32Array, stride: number, a: number, b: number, c: number): number {
  const x = points[stride * a];
  const y = points[stride * a + 1];
  return Math.abs(
    (points[stride * b] - x) * (points[stride * c + 1] - y) - (points[stride * c] - x) * (points[stride * b + 1] - y),
  );
}

export function bakeIntoUvs(
  { positions, indices }: Triangles,
  uvs: Float32Array,
  size: number,
  projection: FaceProjection,
  shadow: Shadow,
): Float32Array {
  const data = new Float32Array(size * size).fill(Number.NaN);
  const foremost = new Float32Array(size * size).fill(-Infinity);
  const points = uvs.map((value) => value * size);
  rasterise(points, indices, size, (texel, a, b, c, weightB, weightC) => {
    const z = interpolate(positions, 2, a, b, c, weightB, weightC);
    if (z < foremost[texel]) return;
    foremost[texel] = z;
    const u = projectU(projection, interpolate(positions, 0, a, b, c, weightB, weightC), z);
    data[texel] = shadow(u, projectV(projection, interpolate(positions, 1, a, b, c, weightB, weightC), z));
  });
  fillGutters(data, size);
  return data;
}

/** Spreads each island's border outwards, so that filtering never blends in an empty texel. */
function fillGutters(data: Float32Array, size: number): void {
  const queue = new Uint32Array(data.length);
  let end = 0;
  for (let i = 0; i < data.length; i++) if (!Number.isNaN(data[i])) queue[end++] = i;
  if (end === 0) throw new RangeError("the face's UVs cover no texel between 0 and 1");
  const spread = (from: number, to: number): void => {
    if (!Number.isNaN(data[to])) return;
    data[to] = data[from];
    queue[end++] = to;
  };
  for (let next = 0; next < end && end < data.length; next++) {
    const i = queue[next];
    if (i % size > 0) spread(i, i - 1);
    if (i % size < size - 1) spread(i, i + 1);
    if (i >= size) spread(i, i - size);
    if (i < data.length - size) spread(i, i + size);
  }
}
