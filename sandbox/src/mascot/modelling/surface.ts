import { steps } from './curves.ts';
import type { Binding, Part } from './model.ts';
import { add, cross, dot, length, move, normalise, subtract, type Vec2, type Vec3 } from './vector.ts';

export type Patch = (u: number, v: number) => Vec3;

/** How a surface is painted, bound and outlined. */
export interface Finish {
  uv: (u: number, v: number, position: Vec3) => Vec2;
  binding: (position: Vec3, v: number) => Binding;
  outline?: number | ((u: number, v: number, position: Vec3) => number);
  /** Replaces the shading normal, as an artist does to get clean shadow shapes. */
  normal?: (normal: Vec3, position: Vec3, u: number, v: number) => Vec3;
}

export interface Surface extends Finish {
  point: Patch;
  /** A number of even intervals, or the values of u and of v themselves. */
  columns: number | number[];
  rows: number | number[];
  /** Its front: the convex side unless stated, or the side toward a direction. */
  facing?: 'inward' | Vec3;
  morphs?: Record<string, Patch>;
}

const coincide = (a: Vec3, b: Vec3): boolean =>
  Math.abs(a[0] - b[0]) + Math.abs(a[1] - b[1]) + Math.abs(a[2] - b[2]) < 1e-6;

/** Samples a patch as a grid. Seams and poles shade smoothly, and the winding is worked out, so mirroring is free. */
export function addSurface(part: Part, surface: Surface): void {
  const us = typeof surface.columns === 'number' ? steps(surface.columns) : surface.columns;
  const vs = typeof surface.rows === 'number' ? steps(surface.rows) : surface.rows;
  const points: Vec3[] = [];
  for (const v of vs) for (const u of us) points.push(surface.point(u, v));

  const triangles = triangulate(points, us.length);
  if (facesAway(points, triangles, surface.facing)) triangles.reverse();
  const normals = gridNormals(points, triangles, us.length);

  const first = part.vertices.length;
  for (const index of triangles) part.indices.push(first + index);
  const { outline = 1, morphs } = surface;
  points.forEach((position, index) => {
    const u = us[index % us.length];
    const v = vs[Math.floor(index / us.length)];
    const normal = normalise(normals[index]);
    part.vertices.push({
      position,
      normal: surface.normal ? normalise(surface.normal(normal, position, u, v)) : normal,
      uv: surface.uv(u, v, position),
      binding: surface.binding(position, v),
      outline: typeof outline === 'number' ? outline : outline(u, v, position),
      morphed: morphs && Object.fromEntries(Object.entries(morphs).map(([name, patch]) => [name, patch(u, v)])),
    });
  });
}

function triangulate(points: Vec3[], width: number): number[] {
  const triangles: number[] = [];
  const keep = (a: number, b: number, c: number): void => {
    if (coincide(points[a], points[b]) || coincide(points[b], points[c]) || coincide(points[c], points[a])) return;
    triangles.push(a, b, c);
  };
  for (let corner = 0; corner < points.length - width; corner++) {
    const column = corner % width;
    if (column === width - 1) continue;
    const below = corner + width;
    // The diagonals mirror about the middle column, so a symmetric patch gives a symmetric mesh.
    if (column < (width - 1) / 2) {
      keep(corner, below, corner + 1);
      keep(corner + 1, below, below + 1);
    } else {
      keep(corner, below, below + 1);
      keep(corner, below + 1, corner + 1);
    }
  }
  return triangles;
}

function areaVector(points: Vec3[], triangles: number[], start: number): Vec3 {
  const corner = points[triangles[start]];
  return cross(subtract(points[triangles[start + 1]], corner), subtract(points[triangles[start + 2]], corner));
}

function facesAway(points: Vec3[], triangles: number[], facing: Surface['facing']): boolean {
  const centre = points.reduce((sum, point) => move(sum, point, 1 / points.length), [0, 0, 0]);
  let agreement = 0;
  for (let start = 0; start < triangles.length; start += 3) {
    const wanted = Array.isArray(facing) ? facing : subtract(points[triangles[start]], centre);
    agreement += dot(areaVector(points, triangles, start), wanted);
  }
  return facing === 'inward' ? agreement > 0 : agreement < 0;
}

function gridNormals(points: Vec3[], triangles: number[], width: number): Vec3[] {
  const normals = points.map((): Vec3 => [0, 0, 0]);
  for (let start = 0; start < triangles.length; start += 3) {
    const normal = normalise(areaVector(points, triangles, start));
    for (let corner = 0; corner < 3; corner++) {
      const index = triangles[start + corner];
      // Weighting by the corner's angle hides the way that quads were split.
      const next = subtract(points[triangles[start + ((corner + 1) % 3)]], points[index]);
      const previous = subtract(points[triangles[start + ((corner + 2) % 3)]], points[index]);
      const cosine = dot(next, previous) / (length(next) * length(previous));
      normals[index] = move(normals[index], normal, Math.acos(Math.max(-1, Math.min(1, cosine))));
    }
  }
  const weld = (start: number, stride: number, count: number): void => {
    const line = Array.from({ length: count }, (_, index) => start + index * stride);
    const last = line[count - 1];
    if (!coincide(points[start], points[last])) return;
    const members = coincide(points[start], points[line[1]]) ? line : [start, last];
    const sum = members.map((index) => normals[index]).reduce(add);
    for (const index of members) normals[index] = sum;
  };
  const height = points.length / width;
  for (let row = 0; row < height; row++) weld(row * width, 1, width);
  for (let column = 0; column < width; column++) weld(column, width, height);
  return normals;
}
