import type { Morph } from '@celkit/character';
import type { Gltf } from '@celkit/gltf-io';
import { expandGroups, groupOrder } from '../../pose/morphWeights.ts';
import { appendSparse } from '../json.ts';

interface Offsets {
  vertices: Uint32Array;
  offsets: Float32Array;
  weight: number;
}

/** A morph as glTF can hold it. A group is the sum of its members. */
export interface Shape {
  name: string;
  defaultWeight: number;
  POSITION: Offsets[];
  NORMAL: Offsets[];
  TEXCOORD_0: Offsets[];
}

const attributes = ['POSITION', 'NORMAL', 'TEXCOORD_0'] as const;

/** One for each morph, under a name that no other has. */
export function shapesOf(morphs: Morph[]): Shape[] {
  const order = groupOrder(morphs);
  const names = new Set<string>();
  return morphs.map(({ name: given, defaultWeight }, index) => {
    const stem = given.trim() ? given : 'Morph';
    let name = stem;
    for (let copy = 2; names.has(name); copy++) name = `${stem} ${copy}`;
    names.add(name);
    const weights = new Float32Array(morphs.length);
    weights[index] = 1;
    expandGroups(weights, morphs, order);
    const shape: Shape = { name, defaultWeight, POSITION: [], NORMAL: [], TEXCOORD_0: [] };
    for (const [member, weight] of weights.entries()) {
      if (weight === 0) continue;
      const { positions, uvs } = morphs[member];
      if (positions) shape.POSITION.push({ ...positions, weight });
      if (positions?.normalOffsets) shape.NORMAL.push({ ...positions, offsets: positions.normalOffsets, weight });
      if (uvs) shape.TEXCOORD_0.push({ ...uvs, weight });
    }
    return shape;
  });
}

/** `numbering` has a primitive's own number for each of the mesh's vertices, or -1. */
export function moves(shape: Shape, numbering: Int32Array): boolean {
  return attributes.some((name) =>
    shape[name].some(({ vertices }) => vertices.some((vertex) => numbering[vertex] >= 0)),
  );
}

function sumOffsets(lists: Offsets[], size: number, numbering: Int32Array): Map<number, number[]> {
  const sums = new Map<number, number[]>();
  for (const { vertices, offsets, weight } of lists) {
    for (let row = 0; row < vertices.length; row++) {
      const index = numbering[vertices[row]];
      if (index < 0) continue;
      const sum = sums.get(index) ?? new Array<number>(size).fill(0);
      for (let axis = 0; axis < size; axis++) sum[axis] += weight * offsets[row * size + axis];
      if (sum.some((value) => value !== 0)) sums.set(index, sum);
    }
  }
  return sums;
}

/** Sparse accessors, which hold only the vertices that move. */
export function writeTargets(
  gltf: Gltf,
  shapes: Shape[],
  numbering: Int32Array,
  count: number,
): Record<string, number>[] {
  const targets = shapes.map((): Record<string, number> => ({}));
  let still: number | undefined;
  for (const name of attributes) {
    const [type, size] = name === 'TEXCOORD_0' ? (['VEC2', 2] as const) : (['VEC3', 3] as const);
    const all = shapes.map((shape) => sumOffsets(shape[name], size, numbering));
    // three.js misreads a target that lacks a position or a normal which another has.
    const isNeeded = name === 'POSITION' || (name === 'NORMAL' && all.some((sums) => sums.size > 0));
    for (const [index, sums] of all.entries()) {
      if (sums.size > 0) {
        const moved = [...sums.keys()].sort((a, b) => a - b);
        const values = Float32Array.from(moved.flatMap((vertex) => sums.get(vertex) ?? []));
        targets[index][name] = appendSparse(gltf, type, count, moved, values);
      } else if (isNeeded) {
        still ??= appendSparse(gltf, 'VEC3', count, [0], new Float32Array(3));
        targets[index][name] = still;
      }
    }
  }
  return targets;
}
