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
