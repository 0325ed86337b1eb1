import type { Image, TextureUse, Wrap } from '@celkit/character';
import { itemAt, readImage } from '@celkit/gltf-io';
import type { ImageRequest } from '../Assets.ts';
import { decodePercents } from '../input/paths.ts';
import { extensionOf, isGiven, textOf } from './json.ts';
import type { MaterialDraft } from './materials.ts';
import type { Source } from './Source.ts';

const gl = { nearest: 9728, clampToEdge: 33071, mirroredRepeat: 33648 };

/** Decodes the images that the drafts use, and fills in their materials' maps. */
export async function loadTextures(source: Source, drafts: MaterialDraft[]): Promise<void> {
  const uses = drafts.flatMap(({ material, textures }) =>
    [...textures].map(([slot, { index }]) => ({ material, slot, ...readTexture(source, index) })),
  );
  const wanted = [...new Set(uses.flatMap(({ stored }) => stored ?? []))];
  const requests: ImageRequest[] = [];
  for (const index of wanted) requests.push(await requestImage(source, index));
  const images = await source.assets.addImages(requests);
  const copies = new Map<number, number>();
  const greenFromRed = (image: number): number => {
    if (!copies.has(image)) copies.set(image, withRedInGreen(source.assets.images, image));
    return copies.get(image) ?? image;
  };
  for (const { material, slot, stored, sampling } of uses) {
    const image = stored === undefined ? undefined : images[wanted.indexOf(stored)];
    const inRed = slot === 'outlineWidth' && source.vrm0;
    if (image !== undefined) material.maps[slot] = { image: inRed ? greenFromRed(image) : image, ...sampling };
    // Without its mask the colour would light up the whole material.
    else if (slot === 'emission') material.emissionColor = [0, 0, 0];
  }
}

/** VRM 0.x keeps the outline's width in red, and 1.0 in green. Most masks are grey, and need no copy. */
function withRedInGreen(images: Image[], index: number): number {
  const { data } = images[index];
  let at = 0;
  while (at < data.length && data[at] === data[at + 1]) at += 4;
  if (at === data.length) return index;
  const copy = data.slice();
  for (; at < data.length; at += 4) copy[at + 1] = data[at];
  return images.push({ ...images[index], data: copy }) - 1;
}

function wrapOf(mode: unknown): Wrap {
  return mode === gl.clampToEdge ? 'clamp' : mode === gl.mirroredRepeat ? 'mirror' : 'repeat';
}

function readTexture(source: Source, index: unknown): { stored?: number; sampling: Omit<TextureUse, 'image'> } {
  const texture = itemAt(source.json.textures, index, 'texture');
  const sampler = isGiven(texture.sampler) ? itemAt(source.json.samplers, texture.sampler, 'sampler') : {};
  const sampling: Omit<TextureUse, 'image'> = { wrapU: wrapOf(sampler.wrapS), wrapV: wrapOf(sampler.wrapT) };
  if (sampler.magFilter === gl.nearest) sampling.nearest = true;
  const choices = [extensionOf(texture, 'EXT_texture_webp'), texture, extensionOf(texture, 'MSFT_texture_dds')];
  const stored = choices.map((choice) => choice?.source).find(isGiven) as number | undefined;
  if (stored === undefined) source.assets.warn(`Texture ${index} is left out: it has no image in a supported format`);
  return { stored, sampling };
}

async function requestImage(source: Source, index: number): Promise<ImageRequest> {
  const image = itemAt(source.json.images, index, 'image');
  const uri = textOf(image.uri);
  if (uri && !/^data:/i.test(uri)) return { path: decodePercents(uri) };
  return { name: textOf(image.name) ?? `Image ${index + 1}`, bytes: await readImage(source.gltf, index) };
}
