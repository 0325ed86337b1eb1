import { steps } from './curves.ts';
import { type Facing, stitch } from './grid.ts';
import type { Binding, Part, Piece } from './model.ts';
import { normalise, type Vec2, type Vec3 } from './vector.ts';

export type Patch = (u: number, v: number) => Vec3;

/** How a surface is painted, bound and outlined. */
export interface Finish {
  uv: (u: number, v: number, position: Vec3) => Vec2;
  binding: (position: Vec3, v: number) => Binding;
  outline?: number | ((u: number, v: number, position: Vec3) => number);
  /** Replaces the shading normal, as an artist does to get clean shadow shapes. */
  normal?: (normal: Vec3, position: Vec3, u: number, v: number) => Vec3;
}

interface Surface extends Finish {
  point: Patch;
  /** A number of even intervals, or the values of u and of v themselves. */
  columns: number | number[];
  rows: number | number[];
  facing?: Facing;
  morphs?: Record<string, Patch>;
}

function sample(patch: Patch, us: number[], vs: number[]): Float64Array {
  const points = new Float64Array(us.length * vs.length * 3);
  for (let index = 0; index < points.length / 3; index++) {
    write(points, index, patch(us[index % us.length], vs[Math.floor(index / us.length)]));
  }
  return points;
}

const read = (array: Float64Array, index: number): Vec3 => [
  array[index * 3],
  array[index * 3 + 1],
  array[index * 3 + 2],
];

function write(array: Float32Array | Float64Array, index: number, values: number[]): void {
  for (let axis = 0; axis < values.length; axis++) array[index * values.length + axis] = values[axis];
}

/** Samples a patch as a grid. Seams and poles shade smoothly, and the winding is worked out, so mirroring is free. */
export function addSurface(part: Part, surface: Surface): void {
  const { columns, rows, point, facing, morphs = {}, uv, binding, outline = 1, normal: restyle } = surface;
  const us = typeof columns === 'number' ? steps(columns) : columns;
  const vs = typeof rows === 'number' ? steps(rows) : rows;
  const count = us.length * vs.length;
  const positions = sample(point, us, vs);
  const piece: Piece = {
    positions,
    ...stitch({ points: positions, width: us.length }, facing),
    uvs: new Float32Array(count * 2),
    bindings: new Float32Array(count * 3),
    outlines: new Float32Array(count),
    morphed: Object.fromEntries(Object.entries(morphs).map(([name, patch]) => [name, sample(patch, us, vs)])),
  };
  for (let index = 0; index < count; index++) {
    const u = us[index % us.length];
    const v = vs[Math.floor(index / us.length)];
    const position = read(positions, index);
    const normal = normalise(read(piece.normals, index));
    write(piece.normals, index, restyle ? normalise(restyle(normal, position, u, v)) : normal);
    write(piece.uvs, index, uv(u, v, position));
    write(piece.bindings, index, binding(position, v));
    piece.outlines[index] = typeof outline === 'number' ? outline : outline(u, v, position);
  }
  part.push(piece);
}
