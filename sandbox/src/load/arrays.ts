import { mat3, mat4, type ReadonlyMat4 } from 'gl-matrix';

export function transformPoints(points: Float32Array, m: ReadonlyMat4): Float32Array {
  for (let i = 0; i < points.length; i += 3) {
    const x = points[i];
    const y = points[i + 1];
    const z = points[i + 2];
    points[i] = m[0] * x + m[4] * y + m[8] * z + m[12];
    points[i + 1] = m[1] * x + m[5] * y + m[9] * z + m[13];
    points[i + 2] = m[2] * x + m[6] * y + m[10] * z + m[14];
  }
  return points;
}

export function withoutTranslation(matrix: ReadonlyMat4): ReadonlyMat4 {
  return [...matrix].fill(0, 12, 15);
}

/** Scaled to keep volume, so that normals stay near unit length and their morph offsets stay in proportion. */
export function normalMatrix(matrix: ReadonlyMat4): ReadonlyMat4 {
  const size = Math.cbrt(Math.abs(mat4.determinant(matrix)));
  const n = [...(mat3.normalFromMat4([], matrix) ?? mat3.identity([]))].map((value) => value * size);
  return [n[0], n[1], n[2], 0, n[3], n[4], n[5], 0, n[6], n[7], n[8], 0, 0, 0, 0, 1];
}

/** Copies the chosen elements of `source`, each of `size` floats, one after another. */
export function gather(
  source: Float32Array,
  chosen: Uint32Array,
  size: number,
  target: Float32Array = new Float32Array(chosen.length * size),
): Float32Array {
  for (let i = 0, to = 0; i < chosen.length; i++) {
    for (let from = chosen[i] * size, end = from + size; from < end; from++) target[to++] = source[from];
  }
  return target;
}

export function join<List extends Uint32Array | Float32Array | Float64Array>(
  Type: new (length: number) => List,
  pieces: ArrayLike<number>[],
): List {
  const whole = new Type(pieces.reduce((sum, piece) => sum + piece.length, 0));
  let at = 0;
  for (const piece of pieces) {
    whole.set(piece, at);
    at += piece.length;
  }
  return whole;
}

/** Tangents are xyz and the bitangent's sign, which a mirror turns over. */
export function transformTangents(tangents: Float32Array, m: ReadonlyMat4): void {
  const handedness = mat4.determinant(m) < 0 ? -1 : 1;
  for (let i = 0; i < tangents.length; i += 4) {
    const x = m[0] * tangents[i] + m[4] * tangents[i + 1] + m[8] * tangents[i + 2];
    const y = m[1] * tangents[i] + m[5] * tangents[i + 1] + m[9] * tangents[i + 2];
    const z = m[2] * tangents[i] + m[6] * tangents[i + 1] + m[10] * tangents[i + 2];
    const length = Math.sqrt(x * x + y * y + z * z) || 1;
    tangents[i] = x / length;
    tangents[i + 1] = y / length;
    tangents[i + 2] = z / length;
    tangents[i + 3] *= handedness;
  }
}

/** Copies triangles to `indices` from `start` on. Under a mirror they are turned over, so that fronts stay fronts. */
export function placeTriangles(
  indices: Uint32Array,
  start: number,
  triangles: Uint32Array,
  vertexStart: number,
  matrix: ReadonlyMat4,
): void {
  const second = mat4.determinant(matrix) < 0 ? 2 : 1;
  for (let i = 0; i < triangles.length; i += 3) {
    indices[start + i] = vertexStart + triangles[i];
    indices[start + i + 1] = vertexStart + triangles[i + second];
    indices[start + i + 2] = vertexStart + triangles[i + 3 - second];
  }
}
