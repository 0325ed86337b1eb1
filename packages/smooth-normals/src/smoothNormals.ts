import { writeCancelledPoints } from './sides.ts';
import { sumCorners } from './sumCorners.ts';
import { type Indices, surveyMesh } from './survey.ts';
import { weld } from './weld.ts';

export interface MeshArrays {
  /** xyz a vertex. */
  positions: Float32Array;
  /** Three a triangle, anticlockwise from outside. Without them, every three vertices are a triangle. */
  indices?: Indices;
}

/** A three.js attribute. Its `array` is not plain xyz when a loader has left it interleaved or quantized. */
interface Attribute {
  readonly count: number;
  getX(index: number): number;
  getY(index: number): number;
  getZ(index: number): number;
}

interface MeshAttributes {
  positions: Attribute;
  indices?: Attribute | null;
}

export interface SmoothOptions {
  /** Vertices this close are one point, as a fraction of the mesh's longest side. 0 welds only equal positions. */
  tolerance?: number;
}

export const DEFAULT_TOLERANCE = 1e-5;
const MOST_TRIANGLES = 50_000_000;

export function checkTolerance(tolerance: number): void {
  if (!(tolerance >= 0 && tolerance <= 1)) throw new RangeError(`tolerance must be from 0 to 1, but is ${tolerance}`);
}

export function checkTriples(array: ArrayLike<number>, name: string): void {
  if (typeof array?.length !== 'number') throw new TypeError(`${name} must be a typed array`);
  if (array.length % 3) throw new RangeError(`${name} must come in threes, but there are ${array.length}`);
  if (array.length > 9 * MOST_TRIANGLES) throw new RangeError(`${name} exceed ${MOST_TRIANGLES} triangles`);
}

export function countUp(length: number): Uint32Array {
  const numbers = new Uint32Array(length);
  for (let i = 0; i < length; i++) numbers[i] = i;
  return numbers;
}

/** Writes each vertex's unit sum, and marks the points whose sums mean nothing. */
function normalizeSums(sums: Float32Array, points: Int32Array, normals: Float32Array, cancelled: Uint8Array): boolean {
  let anyCancelled = false;
  for (let vertex = 0; vertex < points.length; vertex++) {
    const at = 4 * points[vertex];
    const x = sums[at];
    const y = sums[at + 1];
    const z = sums[at + 2];
    const angle = sums[at + 3];
    const length = Math.sqrt(x * x + y * y + z * z);
    // Well over one turn of corners means two layers, which cancel only roughly when they are triangulated apart.
    if (length > angle * (angle > 3 * Math.PI ? 0.1 : 1e-3)) {
      const scale = 1 / length;
      normals[3 * vertex] = x * scale;
      normals[3 * vertex + 1] = y * scale;
      normals[3 * vertex + 2] = z * scale;
    } else {
      cancelled[points[vertex]] = 1;
      anyCancelled = true;
    }
  }
  return anyCancelled;
}

/** `smoothNormals`, but a vertex that no triangle gives a direction is left at zero. */
export function weldedNormals({ positions, indices }: MeshArrays, tolerance: number): Float32Array {
  checkTolerance(tolerance);
  checkTriples(positions, 'positions');
  if (indices) checkTriples(indices, 'indices');
  else if (positions.length % 9) throw new RangeError('without indices, vertices must come in threes');
  const corners = indices ?? countUp(positions.length / 3);
  const survey = surveyMesh(positions, corners);
  const points = weld(positions, survey, tolerance);
  // Rounding to float32 can give a flat triangle this much height, and a normal that is only noise.
  const mesh = { positions, corners, points, leastHeight: survey.reach * 2 ** -22 };
  const sums = sumCorners(mesh);
  const normals = new Float32Array(positions.length);
  const cancelled = new Uint8Array(points.length);
  if (normalizeSums(sums, points, normals, cancelled)) writeCancelledPoints(mesh, sums, cancelled, normals);
  return normals;
}

function isAttribute(value: unknown): value is Attribute {
  return typeof (value as Attribute | undefined)?.getX === 'function';
}

function toArrays({ positions, indices }: MeshArrays | MeshAttributes): MeshArrays {
  return {
    positions: isAttribute(positions) ? readPositions(positions) : positions,
    indices: isAttribute(indices) ? countUp(indices.count).map((at) => indices.getX(at)) : (indices ?? undefined),
  };
}

function readPositions(attribute: Attribute): Float32Array {
  const positions = new Float32Array(3 * attribute.count);
  for (let vertex = 0; vertex < attribute.count; vertex++) {
    positions[3 * vertex] = attribute.getX(vertex);
    positions[3 * vertex + 1] = attribute.getY(vertex);
    positions[3 * vertex + 2] = attribute.getZ(vertex);
  }
  return positions;
}

/**
 * Unit normals that are continuous across hard edges and seams: xyz a vertex, in object space. Vertices at one
 * position share the sum of their triangles' normals, weighted by corner angle (Thürmer and Wüthrich, 1998).
 * Each side of a doubled sheet keeps its own direction. A vertex that touches no surface gets +Y.
 * The mesh is typed arrays, or the position attribute and index of a three.js geometry.
 */
export function smoothNormals(
  mesh: MeshArrays | MeshAttributes,
  { tolerance = DEFAULT_TOLERANCE }: SmoothOptions = {},
): Float32Array {
  const normals = weldedNormals(toArrays(mesh), tolerance);
  for (let at = 0; at < normals.length; at += 3) {
    if (normals[at + 1] === 0 && normals[at] === 0 && normals[at + 2] === 0) normals[at + 1] = 1;
  }
  return normals;
}
