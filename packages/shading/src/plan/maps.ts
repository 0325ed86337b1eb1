import type { Character, Image, Part } from '@celkit/character';
import { type MapLayout, type MapSlot, type Material, mapSlots, type Wrap } from '@celkit/character';
import { type Channels, layoutChannels, type MaterialSettings, type ParameterValues } from '@celkit/look';
import { rampLayouts } from '@celkit/ramp';

export interface BoundMap {
  image: Image;
  wrapU: Wrap;
  wrapV: Wrap;
  filter: 'mipmap' | 'linear' | 'nearest';
}
export type BoundMaps = Partial<Record<MapSlot, BoundMap>>;

function comparable(path: string): string {
  return `/${path
    .normalize()
    .toLowerCase()
    .replaceAll('\\', '/')
    .replace(/^(\.{0,2}\/)+/, '')}`;
}

/** The image that a look means by a file name: by path, or else by its last part. Later images win. */
export function findImage(images: readonly Image[], file: string): Image | undefined {
  const path = comparable(file);
  const last = path.slice(path.lastIndexOf('/'));
  const endingIn = (end: string): Image | undefined => images.findLast(({ name }) => comparable(name).endsWith(end));
  return images.findLast(({ name }) => name === file) ?? endingIn(path) ?? endingIn(last);
}

/** The model's maps, with those that the look names in their place. */
export function bindMaps(
  { images }: Character,
  material: Material,
  settings: MaterialSettings,
  warn: (message: string) => void,
): BoundMaps {
  const maps: BoundMaps = {};
  for (const slot of mapSlots) {
    const file = settings.maps?.[slot];
    if (file === null) continue;
    const use = material.maps[slot];
    const named = file === undefined ? undefined : findImage(images, file);
    if (file !== undefined && !named) warn(`${file}: the look names this ${slot} map, but no such image was found`);
    const image = named ?? (use && images[use.image]);
    if (!image) continue;
    // Mipmaps would blend a ramp's rows, and blur the thresholds at the edge of a face map's islands.
    const exact = slot.endsWith('Ramp') || slot === 'face';
    const wrap = (wish: Wrap = 'repeat'): Wrap => (exact || slot === 'matcap' ? 'clamp' : wish);
    // Inner lines bend the coordinates too sharply to choose a mip level from.
    const crisp = slot === 'base' && settings.techniques.innerLines === 'on';
    const filter = exact || crisp ? 'linear' : use?.nearest && !named ? 'nearest' : 'mipmap';
    maps[slot] = { image, wrapU: wrap(use?.wrapU), wrapV: wrap(use?.wrapV), filter };
  }
  return maps;
}

/** Whether a face map's threshold is in red: its alpha is flat, and its red is not, as a mask of all features is. */
function thresholdIsRed({ data }: Image): boolean {
  // An odd stride visits every column of a large map without reading all of it on each change of a slider.
  const stride = 4 * ((data.length >> 16) | 1);
  const isFlat = (channel: number): boolean => {
    for (let at = channel; at < data.length; at += stride) if (data[at] !== data[channel]) return false;
    return true;
  };
  return isFlat(3) && !(isFlat(0) && data[0] === 255);
}

/** Which channel holds each quantity: the layout's word, then what the face map itself shows, then the look's. */
export function chooseChannels(
  layout: MapLayout,
  maps: BoundMaps,
  baked: boolean,
  settings: MaterialSettings,
): Channels {
  const thresholdOnly: Channels = {
    faceThreshold: 'face.r',
    faceFeatureMask: 'none',
    faceOcclusion: 'none',
    noseLine: 'none',
  };
  return {
    ...layoutChannels[layout],
    ...(maps.face && (baked || thresholdIsRed(maps.face.image)) ? thresholdOnly : {}),
    ...(baked ? { faceThresholdLow: 'face.g' } : {}),
    ...(settings.techniques.faceShadow === 'twoChannel' && !baked ? { faceThresholdRight: 'face.g' } : {}),
    ...settings.channels,
  };
}

/** The table of ramp rows that a layout implies. */
export function layoutParameters(layout: MapLayout): ParameterValues {
  return { rampRow: { ...rampLayouts[layout === 'genshin' ? 'genshin' : 'starRail'].rows } };
}

/** The light map's alpha for a material that has none: a game's ramp must still give skin its own row. */
export function standInRegion(layout: MapLayout, { role }: Part): number {
  return layout === 'genshin' && role !== 'cloth' && role !== 'accessory' && role !== 'hair' ? 1 : 0;
}
