import { type Character, type Image, surveyedSide } from '../data/character.ts';
import type { Material, TextureUse, Wrap } from '../data/material.ts';
import { saturate, toSrgb } from '../maths.ts';

/** What one of a material's maps shows on each of the mesh's triangles. */
export interface Texels {
  /** The mean of the texels that show, sRGB from 0 to 1. */
  colors: Float32Array;
  /** The shares of a triangle that are opaque and that are invisible. The rest is translucent. */
  solid: Float32Array;
  clear: Float32Array;
}

const samplesPerMaterial = 2048;
const white: Image = { name: '', width: 1, height: 1, data: Uint8Array.of(255, 255, 255, 255) };

export function createTexels(triangles: number): Texels {
  return {
    colors: new Float32Array(triangles * 3),
    solid: new Float32Array(triangles),
    clear: new Float32Array(triangles),
  };
}

/** Of a large image only some texels are read: those that a host's small copy of it holds. */
function wrapTexel(coordinate: number, size: number, wrap: Wrap): number {
  let within = coordinate;
  if (wrap === 'repeat') within -= Math.floor(coordinate);
  else if (wrap === 'mirror') within = Math.abs(coordinate - 2 * Math.round(coordinate / 2));
  const cells = Math.min(size, surveyedSide);
  return Math.floor(((Math.min(Math.floor(saturate(within) * cells), cells - 1) + 0.5) * size) / cells);
}

/** Where the nearest texel's red is in the image's data. */
export function texelAt({ width, height }: Image, { wrapU, wrapV }: TextureUse, u: number, v: number): number {
  return (wrapTexel(v, height, wrapV) * width + wrapTexel(u, width, wrapU)) * 4;
}

/** Samples only the texels that a material's triangles cover: an atlas has much that belongs to others. */
export function sampleTexels(
  out: Texels,
  character: Character,
  material: Material,
  use: TextureUse | undefined,
  start = material.indexStart,
  end = material.indexStart + material.indexCount,
): void {
  const { indices, uvs, colors } = character.mesh;
  const { width, height, data } = use ? character.images[use.image] : white;
  const { wrapU = 'clamp', wrapV = 'clamp' } = use ?? {};
  const { indexCount } = material;
  const tints = material.vertexColors === 'tint' ? colors : undefined;
  const isOpaque = material.alphaMode === 'opaque';
  const { opacity } = material.maps;
  const mask = opacity && character.images[opacity.image];
  const maskAt = (u: number, v: number): number =>
    mask && opacity ? mask.data[texelAt(mask, opacity, u, v) + 1] / 255 : 1;
  const samples = use || mask ? Math.min(Math.max(Math.ceil((samplesPerMaterial * 3) / indexCount), 3), 1024) : 1;
  const isBefore = (a: number, b: number): boolean => (uvs[a * 2] - uvs[b * 2] || uvs[a * 2 + 1] - uvs[b * 2 + 1]) < 0;
  const tintOf = (a: number, b: number, c: number, channel: number): number =>
    tints ? (tints[a * 4 + channel] + tints[b * 4 + channel] + tints[c * 4 + channel]) / 3 : 1;
  for (let corner = start; corner < end; corner += 3) {
    // Loaders differ on which corner comes first, so the samples go by the order of the UVs.
    let a = indices[corner];
    let b = indices[corner + 1];
    let c = indices[corner + 2];
    if (isBefore(b, a)) [a, b] = [b, a];
    if (isBefore(c, b)) [b, c] = [c, b];
    if (isBefore(b, a)) [a, b] = [b, a];
    const tintAlpha = tintOf(a, b, c, 3);
    let red = 0;
    let green = 0;
    let blue = 0;
    let shown = 0;
    let solid = 0;
    let clear = 0;
    for (let sample = 0; sample < samples; sample++) {
      // A golden-ratio lattice, folded evenly into the triangle.
      const reach = Math.sqrt((sample + 0.5) / samples);
      const turn = sample * 0.618034 + 0.5;
      const towardB = reach * (turn - Math.floor(turn));
      const towardC = reach - towardB;
      const u = uvs[a * 2] * (1 - reach) + uvs[b * 2] * towardB + uvs[c * 2] * towardC;
      const v = uvs[a * 2 + 1] * (1 - reach) + uvs[b * 2 + 1] * towardB + uvs[c * 2 + 1] * towardC;
      const at = (wrapTexel(v, height, wrapV) * width + wrapTexel(u, width, wrapU)) * 4;
      const alpha = isOpaque ? 255 : data[at + 3] * tintAlpha * maskAt(u, v);
      if (alpha >= 230) solid++;
      else if (alpha <= 10) clear++;
      const weight = Math.max(alpha, 0) + 0.01;
      red += data[at] * weight;
      green += data[at + 1] * weight;
      blue += data[at + 2] * weight;
      shown += weight * 255;
    }
    out.colors[corner] = (red / shown) * (tints ? toSrgb(saturate(tintOf(a, b, c, 0))) : 1);
    out.colors[corner + 1] = (green / shown) * (tints ? toSrgb(saturate(tintOf(a, b, c, 1))) : 1);
    out.colors[corner + 2] = (blue / shown) * (tints ? toSrgb(saturate(tintOf(a, b, c, 2))) : 1);
    out.solid[corner / 3] = solid / samples;
    out.clear[corner / 3] = clear / samples;
  }
}
