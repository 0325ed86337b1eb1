import type { Character } from './data/character.ts';
import type { Material, Role } from './data/material.ts';
import { isMeantToBlend } from './game/materials.ts';
import { texelAt } from './maps/thumbnail.ts';
import { isFeature, type NameHint } from './roles/names.ts';
import type { Summary } from './survey/summary.ts';

/** MMD artists write 0.98 or 0.99 to get both sides drawn, not to see through. */
const nearlyOpaque = 0.95;

/**
 * Where a format leaves alpha to the shader, it is opacity on what is named as a layer: blush, lashes, or a copy such as
 * "髮+". On anything else it may as well be gloss.
 */
export function openLayers({ materials, images, mesh: { indices, uvs } }: Character, hints: NameHint[]): void {
  for (const [index, material] of materials.entries()) {
    const { name, alphaUnstated, alphaMode, baseAlpha, maps, indexStart, indexCount } = material;
    const { role } = hints[index];
    const isLayer = role === 'overlay' || isFeature(role) || /[+＋]\s*[\d.]*$/.test(name);
    if (!alphaUnstated || alphaMode !== 'opaque' || baseAlpha || !maps.base || !isLayer) continue;
    const image = images[maps.base.image];
    let [least, most] = [255, 0];
    for (let corner = indexStart; corner < indexStart + indexCount; corner++) {
      const [own, next] = [indices[corner] * 2, indices[corner - (corner % 3) + ((corner + 1) % 3)] * 2];
      for (const other of [own, next]) {
        const alpha = image.data[texelAt(image, (uvs[own] + uvs[other]) / 2, (uvs[own + 1] + uvs[other + 1]) / 2) + 3];
        [least, most] = [Math.min(least, alpha), Math.max(most, alpha)];
      }
    }
    if (least < 32 && most > 32) material.alphaMode = 'auto';
  }
}

/** Settles a material's alpha mode: opaque if it can be, then masked, and blended only for real translucency. */
export function resolveAlpha(material: Material, role: Role, { solid, clear, veiled, area }: Summary): void {
  const { alphaMode, baseColor, maps } = material;
  if (alphaMode === 'opaque' || alphaMode === 'mask') return;

  // Some exporters blend everything, which costs the body its outlines and its order. Layers are left as stated.
  if (alphaMode === 'blend' && (isFeature(role) || role === 'overlay')) return;

  const partial = 1 - solid - clear;
  const faint = baseColor[3] < nearlyOpaque;
  // Genshin keeps the blush in the alpha of a face's base map, and an exporter takes that for transparency.
  const isGameFace = role === 'face' && alphaMode === 'blend' && maps.face !== undefined;
  let mode: Material['alphaMode'];
  if (faint || role === 'overlay' || (alphaMode === 'blend' && isMeantToBlend(material))) mode = 'blend';
  else if (area === 0 || solid > 0.9999) mode = 'opaque';
  else if ((maps.light || isGameFace) && solid < 0.2) {
    // Beside a game's light map, a base map that would hide most of the part holds emission in its alpha.
    mode = 'opaque';
    material.baseAlpha ??= 'emission';
  } else if (partial > 0.5 * solid || veiled > 0.02) mode = 'blend';
  else mode = 'mask';

  material.alphaMode = mode;
  if (mode === 'mask') material.alphaCutoff = 0.5;

  if (mode === 'blend' && (alphaMode === 'auto' || !material.depthWrite)) {
    // A mostly solid part must hide its own far side; a veil must not hide what is drawn after it.
    const waitsForMorph = baseColor[3] === 0;
    material.depthWrite =
      role === 'overlay' ? solid > 0.95 && !faint : solid > 0.3 && (waitsForMorph || baseColor[3] > 0.7);
  }
}

/** Nothing proves that an alpha marks glow in a model that is no game's, so the user is told how to say so. */
export function vanishingWarning(material: Material, role: Role, { clear, color }: Summary): string | undefined {
  const { name, alphaMode, baseColor } = material;
  // Layers are mostly empty by nature, and what was erased has no colour left.
  const isPainted = Math.max(...color) > 0.02 && Math.min(...color) < 0.98;
  if (alphaMode === 'opaque' || baseColor[3] === 0 || clear < 0.85 || !isPainted) return undefined;
  if (isFeature(role) || role === 'overlay' || (alphaMode === 'mask' && material.alphaCutoff <= 0)) return undefined;
  return `Most of "${name}" is invisible, by its base map’s alpha. If that alpha marks glow, set the material’s baseAlpha to "emission" in a look.`;
}
