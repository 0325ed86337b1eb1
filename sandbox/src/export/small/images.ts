import type { Image } from '@celkit/character';
import { readBufferView } from '@celkit/gltf-io';
import { decodeImage } from '../../load/image/decodeImage.ts';
import type { Draft } from '../draft.ts';
import { useExtension } from '../json.ts';
import type { Replacement } from '../replaceViews.ts';
import { encodeWebp } from './webp.ts';

const colorSlots = /^(base|shade|emission|matcap\d?)$/;

/** A smaller image is a palette or a ramp as often as a picture, and each of its texels counts. */
const leastLossySide = 256;

/** Colours are averaged. Data is only sampled, since the mean of two regions' numbers is a third region. */
function halved({ name, width, height, data }: Image, averages: boolean): Image {
  const [across, down] = [Math.ceil(width / 2), Math.ceil(height / 2)];
  const half = new Uint8Array(across * down * 4);
  for (let y = 0, to = 0; y < down; y++) {
    const below = averages && 2 * y + 1 < height ? width * 4 : 0;
    for (let x = 0; x < across; x++) {
      const right = averages && 2 * x + 1 < width ? 4 : 0;
      for (let at = (2 * y * width + 2 * x) * 4, end = at + 4; at < end; at++)
        half[to++] = (data[at] + data[at + right] + data[at + below] + data[at + below + right] + 2) >> 2;
    }
  }
  return { name, width: across, height: down, data: half };
}

/** The file's images that celkit reads, by index, and whether it reads them only as colour. */
function knownImages({ textures, source, prepared }: Draft): Map<number, { image: Image; isColor: boolean }> {
  const known = new Map<number, { image: Image; isColor: boolean }>();
  const slots = new Map<number, string[]>();
  for (const { images, materials } of [source, prepared.character]) {
    for (const [number, image] of images.entries()) {
      const index = textures.indexOf(image);
      if (index === undefined) continue;
      const own = materials.flatMap(({ maps }) => Object.entries(maps)).filter(([, use]) => use?.image === number);
      const all = [...(slots.get(index) ?? []), ...own.map(([slot, use]) => (use.nearest ? 'texels' : slot))];
      slots.set(index, all);
      known.set(index, { image, isColor: all.length > 0 && all.every((slot) => colorSlots.test(slot)) });
    }
  }
  return known;
}

/** Each image as WebP, where that is smaller: lossy for colour and lossless for data. */
export async function compressImages(draft: Draft, textureSize: number): Promise<Map<number, Replacement>> {
  const { gltf, warnings } = draft;
  const { json } = gltf;
  const known = knownImages(draft);
  const replacements = new Map<number, Replacement>();
  for (const [index, entry] of (json.images ?? []).entries()) {
    if (entry.bufferView === undefined || entry.mimeType === 'image/ktx2') continue;
    const before = readBufferView(gltf, entry.bufferView);
    // What only other viewers read, such as a map of roughness or a thumbnail, may be lossy too.
    const { image: read, isColor = true } = known.get(index) ?? {};
    let image =
      read ??
      (await decodeImage(entry.name ?? `Image ${index + 1}`, before).catch(({ message }) => {
        warnings.push(`${message}, so it is not made smaller`);
      }));
    if (!image) continue;
    const isTooLarge = ({ width, height }: Image): boolean => Math.max(width, height) > textureSize;
    const mustShrink = isTooLarge(image);
    // A second lossy pass would only add to the damage.
    if (entry.mimeType === 'image/webp' && !mustShrink) continue;
    while (isTooLarge(image)) image = halved(image, isColor);
    let bytes = await encodeWebp(image, isColor && Math.min(image.width, image.height) >= leastLossySide);
    // Flat art, whose PNG is small already, may be smaller still without any loss.
    if (isColor && bytes.length > before.length / 3) {
      const exact = await encodeWebp(image, false);
      if (exact.length < 1.2 * bytes.length) bytes = exact;
    }
    if (bytes.length >= before.length && !mustShrink) continue;

    replacements.set(entry.bufferView, { bytes });
    entry.mimeType = 'image/webp';
    for (const texture of json.textures?.filter(({ source }) => source === index) ?? []) {
      texture.extensions = { EXT_texture_webp: { source: index }, ...texture.extensions };
      texture.source = undefined;
      useExtension(json, 'EXT_texture_webp');
      json.extensionsRequired = [...new Set([...(json.extensionsRequired ?? []), 'EXT_texture_webp'])];
    }
  }
  return replacements;
}
