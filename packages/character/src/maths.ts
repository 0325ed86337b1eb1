import type { Mesh } from './data/character.ts';
import type { Material } from './data/material.ts';
import type { Vec3 } from './data/vectors.ts';

export interface Box {
  min: Vec3;
  max: Vec3;
}

export function emptyBox(): Box {
  const far = Number.POSITIVE_INFINITY;
  return { min: [far, far, far], max: [-far, -far, -far] };
}

export function growBox({ min, max }: Box, positions: Float32Array, vertex: number): void {
  for (let axis = 0; axis < 3; axis++) {
    const value = positions[vertex * 3 + axis];
    if (value < min[axis]) min[axis] = value;
    if (value > max[axis]) max[axis] = value;
  }
}

export function boxOf({ indices }: Mesh, positions: Float32Array, materials: Material[]): Box {
  const box = emptyBox();
  for (const { indexStart, indexCount } of materials)
    for (let corner = indexStart; corner < indexStart + indexCount; corner++) growBox(box, positions, indices[corner]);
  return box;
}

export function sizeOf({ min, max }: Box): Vec3 {
  return [max[0] - min[0], max[1] - min[1], max[2] - min[2]];
}

export function transformed(points: Float32Array, matrix: ArrayLike<number>, stride = 3): Float32Array {
  const m = Float64Array.from(matrix);
  const out = points.slice();
  for (let at = 0; at < points.length; at += stride) {
    for (let axis = 0; axis < 3; axis++) {
      out[at + axis] =
        m[axis] * points[at] + m[axis + 4] * points[at + 1] + m[axis + 8] * points[at + 2] + m[axis + 12];
    }
  }
  return out;
}

export function saturate(value: number): number {
  return value > 0 ? Math.min(value, 1) : 0;
}

export function smoothstep(from: number, to: number, value: number): number {
  const t = saturate((value - from) / (to - from));
  return t * t * (3 - 2 * t);
}

export { decodeSrgb as toLinear, encodeSrgb as toSrgb } from '@celkit/core';

/** The first item with the highest score above zero. */
export function best<Item>(items: Iterable<Item>, score: (item: Item) => number): Item | undefined {
  let winner: Item | undefined;
  let highest = 0;
  for (const item of items) {
    const value = score(item);
    if (value > highest) [winner, highest] = [item, value];
  }
  return winner;
}

export function countBy<Key>(keys: Key[]): Map<Key, number> {
  const counts = new Map<Key, number>();
  for (const key of keys) counts.set(key, (counts.get(key) ?? 0) + 1);
  return counts;
}
