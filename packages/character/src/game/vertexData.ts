import type { Character } from '../data/character.ts';
import { toSrgb } from '../maths.ts';

/** What 0.5 becomes in an importer or exporter that takes vertex colours for sRGB. */
const decodedHalf = 0.214;

export interface VertexData {
  /** As the artists painted them, with an alpha of 0.5 for an outline of full width. */
  colors: Float32Array;
  /** Genshin keeps the ramp's width in G, where Star Rail's bodies have 0. */
  hasRampWidths: boolean;
}

/** The games paint nearly every vertex (1, at most 0.5, 0 or 0.5), which nobody would choose as a texture's tint. */
export function findVertexData({ mesh, materials }: Character): VertexData | undefined {
  const { colors, indices } = mesh;
  if (!colors) return undefined;
  const isNear = (value: number, target: number): boolean => Math.abs(value - target) < 0.02;
  let [all, typical, halves, decoded, narrow, widthless, vouched] = [0, 0, 0, 0, 0, 0, 0];
  for (const { indexStart, indexCount, vertexColors, maps, alphaMode } of materials) {
    if (vertexColors === 'none') continue;
    for (let corner = indexStart; corner < indexStart + indexCount; corner += 16) {
      const at = indices[corner] * 4;
      const blue = colors[at + 2];
      const isHalf = isNear(blue, 0.5) || isNear(blue, decodedHalf);
      const isNarrow = colors[at + 3] < 0.55;
      all++;
      if (colors[at] < 0.98 || colors[at + 1] > 0.55 || !(isHalf || blue < 0.02)) continue;
      typical++;
      if (isHalf) halves++;
      if (isNear(blue, decodedHalf)) decoded++;
      if (isNarrow) narrow++;
      if (colors[at + 1] < 0.005) widthless++;
      // Without a texture, pink is a colour like any other, unless it has an alpha that nothing blends by.
      if (maps.base || (isNarrow && alphaMode === 'opaque')) vouched++;
    }
  }
  if (!(vouched > 0.6 * all && halves > 0.1 * all)) return undefined;
  const [wasDecoded, lostAlpha] = [decoded > halves / 2, narrow < 0.05 * typical];
  const mended = wasDecoded || lostAlpha ? colors.slice() : colors;
  for (let at = 0; mended !== colors && at < colors.length; at++) {
    if (at % 4 === 3) mended[at] *= lostAlpha ? 0.5 : 1;
    else if (wasDecoded) mended[at] = toSrgb(colors[at]);
  }
  return { colors: mended, hasRampWidths: widthless < 0.3 * typical };
}
