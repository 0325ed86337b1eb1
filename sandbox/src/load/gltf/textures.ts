import { type Image, type MorphedColor, restingColor, type TextureUse, type Wrap } from '@celkit/character';
import { itemAt, readImage } from '@celkit/gltf-io';
import type { ImageRequest } from '../Assets.ts';
import { fail, messageOf, quote, warnOfDamage } from '../errors.ts';
import { decodePercents } from '../input/paths.ts';
import { extensionOf, isGiven, type Json, objectAt, textOf } from './json.ts';
import type { MaterialDraft } from './materials.ts';
import type { Source } from './Source.ts';

const gl = { nearest: 9728, clampToEdge: 33071, mirroredRepeat: 33648 };

/** Decodes the images that the drafts use, and fills in their materials' maps. */
export async function loadTextures(source: Source, drafts: MaterialDraft[]): Promise<void> {
  const uses = drafts.flatMap((draft) => {
    dropUnlitMaps(draft);
    const { material } = draft;
    return [...draft.textures].map(([slot, { index, secondUvs }]) => {
      const texture = source.forgiving(`The ${slot} map of ${quote(material.name)}`, () => readTexture(source, index));
      return { material, slot, secondUvs, texture };
    });
  });
  const requests = new Map<number, ImageRequest | undefined>();
  for (const { texture } of uses) {
    if (texture && !requests.has(texture.stored))
      requests.set(texture.stored, await requestImage(source, texture.stored));
  }
  const wanted = [...requests.values()].filter((request) => request !== undefined);
  const loaded = await source.assets.addImages(wanted);
  const images = new Map<ImageRequest | undefined, number | undefined>(
    wanted.map((request, at) => [request, loaded[at]]),
  );
  const copies = new Map<string, number>();
  const moveChannel = (image: number, from: number, to: number): number => {
    const key = `${image} ${from}`;
    if (!copies.has(key)) copies.set(key, withChannelCopied(source.assets.images, image, from, to));
    return copies.get(key) ?? image;
  };
  for (const { material, slot, secondUvs, texture } of uses) {
    const request = texture && requests.get(texture.stored);
    let image = images.get(request);
    if (image === undefined && slot === 'base' && request && 'path' in request) material.lostBase = request.path;
    // Without its mask the colour would light up the whole material.
    if (image === undefined && slot === 'emission') material.emissionColor = [0, 0, 0];
    if (image === undefined || !texture) continue;
    // VRM 0.x keeps both of these masks in red. 1.0 has them in green and in blue.
    if (slot === 'outlineWidth' && source.vrm0) image = moveChannel(image, 0, 1);
    if (slot === 'uvAnimationMask' && !source.vrm0) image = moveChannel(image, 2, 0);
    material.maps[slot] = { image, ...texture.sampling, ...(secondUvs && { secondUvs }) };
  }
}

/** A map that is multiplied by black need not be decoded, unless an expression lights it. */
function dropUnlitMaps({ material, textures, bound }: MaterialDraft): void {
  const isDark = (color: MorphedColor): boolean =>
    !bound?.has(color) && Math.max(...restingColor(material, color)) === 0;
  if (isDark('emission')) textures.delete('emission');
  if (isDark('matcap')) textures.delete('matcap');
  if (!textures.has('matcap')) textures.delete('matcapMask');
  if (isDark('rim')) {
    textures.delete('rimMask');
    delete material.rim;
  }
}

/** Most masks are grey, and need no copy. */
function withChannelCopied(images: Image[], index: number, from: number, to: number): number {
  const { data } = images[index];
  let at = 0;
  while (at < data.length && data[at + from] === data[at + to]) at += 4;
  if (at === data.length) return index;
  const copy = data.slice();
  for (; at < data.length; at += 4) copy[at + to] = data[at + from];
  return images.push({ ...images[index], data: copy }) - 1;
}

function wrapOf(mode: unknown): Wrap {
  return mode === gl.clampToEdge ? 'clamp' : mode === gl.mirroredRepeat ? 'mirror' : 'repeat';
}

function readTexture(source: Source, index: unknown): { stored: number; sampling: Omit<TextureUse, 'image'> } {
  const texture = itemAt(source.json.textures, index, 'texture');
  const readSampler = (): Json => objectAt(itemAt(source.json.samplers, texture.sampler, 'sampler'));
  const sampler = (isGiven(texture.sampler) && source.forgiving("A texture's sampler", readSampler)) || {};
  const sampling: Omit<TextureUse, 'image'> = { wrapU: wrapOf(sampler.wrapS), wrapV: wrapOf(sampler.wrapT) };
  if (sampler.magFilter === gl.nearest) sampling.nearest = true;
  const [webp, ktx2, dds] = ['EXT_texture_webp', 'KHR_texture_basisu', 'MSFT_texture_dds'].map((name) =>
    extensionOf(texture, name),
  );
  const stored = [webp, texture, ktx2, dds].map((choice) => choice?.source).find(isGiven);
  if (stored === undefined) fail('it has no image in a supported format');
  itemAt(source.json.images, stored, 'image');
  return { stored: stored as number, sampling };
}

async function requestImage(source: Source, index: number): Promise<ImageRequest | undefined> {
  const image = itemAt(source.json.images, index, 'image');
  const uri = textOf(image.uri);
  if (uri && !/^data:/i.test(uri)) return { path: decodePercents(uri) };
  const name = textOf(image.name) ?? `Image ${index + 1}`;
  try {
    return { name, bytes: await readImage(source.gltf, index) };
  } catch (error) {
    warnOfDamage(source.assets, `Texture ${quote(name)}`, messageOf(error));
    return undefined;
  }
}
