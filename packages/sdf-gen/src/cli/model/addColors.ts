import type { Character, Image } from '@celkit/character';
import { type FetchFile, type Gltf, readImage } from '@celkit/gltf-io';
import { toRgba } from '@celkit/images';
import { decodeImage } from '../decodeImage.ts';
import type { Part } from './asCharacter.ts';

/** Enough to tell skin from hair. */
const SIDE = 256;

/** Gives each part's material its base colours. They are only hints, so an image that cannot be read is passed over. */
export async function addColors(character: Character, gltf: Gltf, parts: Part[], fetchFile: FetchFile): Promise<void> {
  const images = new Map<number, number>();
  for (const [index, { primitive }] of parts.entries()) {
    const material = character.materials[index];
    const { baseColorFactor, baseColorTexture } =
      gltf.json.materials?.[primitive.material ?? -1]?.pbrMetallicRoughness ?? {};
    if (baseColorFactor?.length === 4)
      material.baseColor = [baseColorFactor[0], baseColorFactor[1], baseColorFactor[2], 1];
    const source = gltf.json.textures?.[baseColorTexture?.index ?? -1]?.source;
    if (source === undefined) continue;
    if (!images.has(source)) {
      const image = await readImage(gltf, source, fetchFile)
        .then(thumbnail)
        .catch(() => undefined);
      images.set(source, image ? character.images.push(image) - 1 : -1);
    }
    const image = images.get(source) ?? -1;
    if (image >= 0) material.maps.base = { image, wrapU: 'repeat', wrapV: 'repeat' };
  }
}

async function thumbnail(bytes: Uint8Array): Promise<Image> {
  const image = await decodeImage(bytes, '');
  const rgba = toRgba(image);
  const data = new Uint8Array(SIDE * SIDE * 4).map((_, i) => {
    const x = Math.floor((((i >> 2) % SIDE) * image.width) / SIDE);
    const y = Math.floor((Math.floor((i >> 2) / SIDE) * image.height) / SIDE);
    return rgba[4 * (y * image.width + x) + (i & 3)];
  });
  return { name: '', width: SIDE, height: SIDE, data };
}
