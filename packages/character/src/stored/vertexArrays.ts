import { mat3, mat4, type ReadonlyMat4 } from 'gl-matrix';
import { type ArrayRecord, damaged, edited, isFields, need, type Spare } from './record.ts';
import type { Corners } from './shape.ts';

/** One of the file's primitives, as a host has read it into a `Character`. */
export interface FoundPrimitive {
  /** Its `extras.celkit`. */
  extras: unknown;
  /** Its range of `mesh.indices`, with the triangles in the file's order. */
  indexStart: number;
  indexCount: number;
  vertexStart: number;
  /** What the host has folded into its positions. */
  matrix: ReadonlyMat4;
  /** An attribute by its name in the file, for the host's vertices from `vertexStart` on. */
  attribute(name: string): ArrayLike<number> | undefined;
}

/** The same primitive, which gives the spare copy of an attribute that it has lost. */
export function withSpares(found: FoundPrimitive): FoundPrimitive {
  const spares = isFields(found.extras) && found.extras.spares;
  if (!isFields(spares)) return found;
  const fromSpare = ({ attribute, size, scale }: Spare): Float32Array | undefined => {
    const colors = found.attribute(attribute);
    if (!colors || ![1, 4].includes(size)) return undefined;
    return new Float32Array((colors.length / 4) * size).map((_, at) => scale * colors[(at * 4) / size]);
  };
  return {
    ...found,
    attribute: (name) => found.attribute(name) ?? (spares[name] ? fromSpare(spares[name] as Spare) : undefined),
  };
}

/** What a file needs of a per-vertex array. */
export interface StoredArray extends ArrayRecord {
  values: Float32Array;
}

const directions = ['smoothNormals', 'normals'];
const usualNames: Record<string, string> = { smoothNormals: '_SMOOTH_NORMAL', colors: '_COLOR_0' };

/** Whether a field holds one to four floats a vertex. */
export function isVertexArray(value: unknown, vertexCount: number): value is Float32Array {
  return value instanceof Float32Array && [1, 2, 3, 4].includes(value.length / vertexCount);
}

function fillOf(values: Float32Array, size: number, corners: Corners): number[] | null {
  const first = corners[0] * size;
  for (const vertex of corners)
    for (let at = 0; at < size; at++) if (values[vertex * size + at] !== values[first + at]) return null;
  return [...values.subarray(first, first + size)];
}

/** `taken` has the names of attributes that are in use, and gains this one's. */
export function describeArray(
  key: string,
  values: Float32Array,
  size: number,
  primitives: Corners[],
  prefix: string,
  taken: Set<string>,
): StoredArray {
  let attribute = usualNames[key];
  if (!attribute || taken.has(attribute)) attribute = prefix + key.replace(/[A-Z]/g, '_$&').toUpperCase();
  while (taken.has(attribute)) attribute += 'X';
  taken.add(attribute);
  const direction = directions.includes(key) || undefined;
  const fills = primitives.map((corners) => (direction ? null : fillOf(values, size, corners)));
  return { key, attribute, size, direction, fills, values };
}

/** Turns vectors as `matrix` turns normals, and keeps their lengths. */
export function turnDirections(vectors: ArrayLike<number>, matrix: ReadonlyMat4): Float32Array {
  const m = mat3.normalFromMat4([], matrix) ?? mat3.identity([]);
  const turned = new Float32Array(vectors.length);
  for (let at = 0; at < vectors.length; at += 3) {
    const x = m[0] * vectors[at] + m[3] * vectors[at + 1] + m[6] * vectors[at + 2];
    const y = m[1] * vectors[at] + m[4] * vectors[at + 1] + m[7] * vectors[at + 2];
    const z = m[2] * vectors[at] + m[5] * vectors[at + 1] + m[8] * vectors[at + 2];
    const squared = vectors[at] ** 2 + vectors[at + 1] ** 2 + vectors[at + 2] ** 2;
    const scale = Math.sqrt(squared / (x * x + y * y + z * z || 1));
    turned[at] = x * scale;
    turned[at + 1] = y * scale;
    turned[at + 2] = z * scale;
  }
  return turned;
}

/** Copies a primitive's share of an array into `out`, which is for the whole mesh. */
export function readArray(
  out: Float32Array,
  { attribute, size, direction }: ArrayRecord,
  fill: number[] | null | undefined,
  found: FoundPrimitive,
  corners: Corners,
  placement: ReadonlyMat4,
): void {
  let values = fill ?? found.attribute(attribute);
  need(values, edited);
  if (direction) values = turnDirections(values, mat4.multiply([], placement, found.matrix));
  const stride = fill ? 0 : size;
  for (let corner = 0; corner < corners.length; corner++) {
    const vertex = corners[corner];
    for (let at = 0, from = (vertex - found.vertexStart) * stride; at < size; at++) {
      const value = values[from + at];
      need(value > -1e15 && value < 1e15, damaged);
      out[vertex * size + at] = value;
    }
  }
}
