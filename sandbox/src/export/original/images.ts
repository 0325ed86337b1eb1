import type { Image } from '@celkit/character';
import { imageMimeType, readImage } from '@celkit/gltf-io';
import { quote } from '../../load/errors.ts';
import type { Source } from '../../load/gltf/Source.ts';
import { baseName, decodePercents } from '../../load/input/paths.ts';
import { originalBytes } from '../imageFile.ts';
import { textureReferences } from '../json.ts';
import { imageOfTexture, type Textures } from '../Textures.ts';

const blank: Image = { name: '', width: 1, height: 1, data: Uint8Array.of(255, 255, 255, 255) };

/** Brings in the images that were files beside the model, or data URIs. Gives warnings about those that are missing. */
export async function embedImages({ gltf, json, assets }: Source, textures: Textures): Promise<string[]> {
  const warnings: string[] = [];
  for (const [index, image] of (json.images ?? []).entries()) {
    if (typeof image.uri !== 'string') continue;
    const path = decodePercents(image.uri);
    const isData = /^data:/i.test(path);
    const bytes = await (isData ? readImage(gltf, index) : assets.readBuffer(path)).catch(() => undefined);
    const isCore = (file?: Uint8Array): boolean => /png|jpeg/.test((file && imageMimeType(file)) ?? '');
    const isPlainSource = json.textures?.some((texture) => texture.source === index);
    if (!isData) image.name = baseName(path);
    if (bytes && (isCore(bytes) || (imageMimeType(bytes) && !isPlainSource))) {
      Object.assign(image, textures.embed(bytes), { uri: undefined });
      continue;
    }
    const [found] = await assets.addImages([bytes ? { name: image.name ?? '', bytes } : { path }]);
    const decoded = found === undefined ? undefined : assets.images[found];
    const own = decoded && originalBytes(decoded);
    if (own && (isCore(own) || !isPlainSource)) Object.assign(image, textures.embed(own), { uri: undefined });
    else textures.replace(index, decoded ?? blank);
    if (decoded) continue;

    // The blank only keeps the others' numbers.
    const users = (json.materials ?? []).flatMap(textureReferences);
    for (const { owner, key } of users.filter((user) => imageOfTexture(json.textures?.[user.index]) === index)) {
      delete owner[key];
      if (key === 'emissiveTexture') delete owner.emissiveFactor;
    }
    warnings.push(`Texture ${quote(image.name ?? `${index}`)} could not be read, and is not in the exported file`);
  }
  return warnings;
}
