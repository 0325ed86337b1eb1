import { type Image, type MapSlot, mapKindOfName } from '@celkit/character';
import type { Assets } from '../Assets.ts';
import { checkLimit } from '../errors.ts';
import { limits } from '../limits.ts';
import type { FbxObject } from './FbxObject.ts';
import type { Finish, Socket } from './materials.ts';
import type { Scene } from './Scene.ts';
import { ImageFinder, pathOf, readWraps } from './textures.ts';

/** Decodes the textures, and fills in the materials' maps. Painted maps that the file embeds join the images. */
export async function loadMaps(scene: Scene, finishes: Finish[], assets: Assets): Promise<void> {
  const finder = new ImageFinder(scene);
  const used = finishes.flatMap(({ textures }) => Object.values(textures).filter((texture) => texture !== undefined));
  const loose = scene
    .all('Texture')
    .filter((texture) => (mapKindOfName(pathOf(texture)) ?? 'base') !== 'base')
    .map((texture) => finder.request(texture))
    .filter((request) => 'bytes' in request);
  const requests = [...new Set([...used.map((texture) => finder.request(texture)), ...loose])];
  const loaded = await assets.addImages(requests);
  const imageOf = (texture?: FbxObject): number | undefined =>
    texture && loaded[requests.indexOf(finder.request(texture))];
  const masked = new Map<string, number>();
  let pixels = assets.images.reduce((sum, { width, height }) => sum + width * height, 0);

  for (const { material, textures } of finishes) {
    const assign = (slot: MapSlot, socket: Socket, image = imageOf(textures[socket])): void => {
      const texture = textures[socket];
      if (texture && image !== undefined) material.maps[slot] = { image, ...readWraps(texture) };
    };
    const [base, opacity, bump] = [textures.base, textures.opacity, textures.bump].map(imageOf);
    if (bump !== undefined && holdsNormals(assets.images[bump])) assign('normal', 'bump');
    for (const slot of ['base', 'emission', 'normal'] as const) assign(slot, slot);
    if (textures.base && base === undefined) material.lostBase = pathOf(textures.base);
    // Without its mask the colour would light up the whole material.
    if (textures.emission && !material.maps.emission) material.emissionColor = [0, 0, 0];
    if (opacity === undefined || opacity === base) continue;
    const key = `${base} ${opacity}`;
    if (!masked.has(key)) {
      const [color, mask] = [base === undefined ? undefined : assets.images[base], assets.images[opacity]];
      pixels = checkLimit(pixels + (color ?? mask).data.length / 4, limits.modelPixels, 'pixels in one model');
      masked.set(key, assets.images.push(withOpacity(color, mask)) - 1);
    }
    assign('base', base === undefined ? 'opacity' : 'base', masked.get(key));
  }
}

/** A bump map is meant to hold heights, in grey, but game models put their normal maps there. */
function holdsNormals({ data }: Image): boolean {
  const step = 4 * (Math.floor(data.length / 4096) | 1);
  let colored = 0;
  for (let at = 0; at < data.length; at += step) if (Math.abs(data[at] - data[at + 2]) > 24) colored += step;
  return colored > data.length / 2;
}

/** The base map, or white, with the mask in its alpha. A mask is its own alpha, or without one its brightness. */
function withOpacity(color: Image | undefined, mask: Image): Image {
  const { name, width, height } = color ?? mask;
  const data = color?.data.slice() ?? new Uint8Array(mask.data.length).fill(255);
  let channel = 1;
  for (let at = 3; at < mask.data.length && channel === 1; at += 4) if (mask.data[at] < 255) channel = 3;
  for (let y = 0; y < height; y++) {
    const row = Math.floor(((y + 0.5) * mask.height) / height) * mask.width;
    for (let x = 0; x < width; x++) {
      data[(y * width + x) * 4 + 3] = mask.data[(row + Math.floor(((x + 0.5) * mask.width) / width)) * 4 + channel];
    }
  }
  return { name, width, height, data };
}
