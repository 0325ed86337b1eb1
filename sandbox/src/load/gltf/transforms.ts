import { mat3, mat4, type ReadonlyMat4 } from 'gl-matrix';
import { extensionOf, numberOr, numbersOr, objectAt } from './json.ts';

/** Which UV set a texture reads, and how it is transformed. */
export interface UvMapping {
  set: number;
  offset: [number, number];
  rotation: number;
  scale: [number, number];
}

export function readUvMapping(textureInfo: unknown): UvMapping {
  const transform = extensionOf(textureInfo, 'KHR_texture_transform') ?? {};
  return {
    set: numberOr(transform.texCoord, numberOr(objectAt(textureInfo).texCoord, 0)),
    offset: numbersOr(transform.offset, [0, 0]),
    rotation: numberOr(transform.rotation, 0),
    scale: numbersOr(transform.scale, [1, 1]),
  };
}

export function transformUvs(uvs: Float32Array, { offset, rotation, scale }: UvMapping): Float32Array {
  const cos = Math.cos(rotation);
  const sin = Math.sin(rotation);
  for (let i = 0; i < uvs.length; i += 2) {
    const u = uvs[i] * scale[0];
    const v = uvs[i + 1] * scale[1];
    uvs[i] = cos * u + sin * v + offset[0];
    uvs[i + 1] = cos * v - sin * u + offset[1];
  }
  return uvs;
}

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
