import { type Image, type StorePlan, toBase64 } from '@celkit/character';
import type { Draft } from '../draft.ts';
import { imageFile } from '../imageFile.ts';
import { textureReferences } from '../json.ts';
import { type Replacement, replaceViews } from '../replaceViews.ts';
import { imageOfTexture } from '../Textures.ts';

/** Optimisers turn such a texture into a factor. They allow it a little noise. */
export function isSolid({ data }: Image): boolean {
  return data.every((value, at) => Math.abs(value - data[at & 3]) <= 4);
}

/**
 * Optimisers compress every texture as a picture, which ruins a map of data. So an image that no plain material shows
 * leaves `carried`, to lie in the record itself.
 */
export function takeRecordMaps(
  { gltf: { json }, textures }: Draft,
  carried: Map<number, Image>,
): StorePlan['record']['maps'] {
  const shown = new Set(
    json.materials?.flatMap(textureReferences).map(({ index }) => imageOfTexture(json.textures?.[index])),
  );
  return [...carried].flatMap(([number, image]) => {
    if (shown.has(textures.indexOf(image) ?? -1) && !isSolid(image)) return [];
    carried.delete(number);
    return { image: number, name: image.name, base64: toBase64(imageFile(image)) };
  });
}

/** WebP discards the colour under zero alpha, which an opaque material shows. So alpha there becomes 1/255. */
export function keepHiddenColors({ gltf, textures, prepared: { character } }: Draft): void {
  const replacements = new Map<number, Replacement>();
  for (const [index, image] of character.images.entries()) {
    const users = character.materials.filter(({ maps }) => maps.base?.image === index);
    if (!users.some(({ alphaMode }) => alphaMode === 'opaque')) continue;
    const { bufferView: view, mimeType } = gltf.json.images?.[textures.indexOf(image) ?? -1] ?? {};
    if (view === undefined || mimeType !== 'image/png') continue;
    if (!image.data.some((value, at) => value === 0 && at % 4 === 3)) continue;
    const data = image.data.map((value, at) => (at % 4 === 3 ? value || 1 : value));
    replacements.set(view, { bytes: imageFile({ ...image, data }) });
  }
  if (replacements.size > 0) replaceViews(gltf, replacements);
}
