import type { Character, Image, Part } from '@celkit/character';
import {
  isFaceMapFlipped,
  layouts,
  type MapLayout,
  type MapSlot,
  type Material,
  mapSlots,
  type Wrap,
} from '@celkit/character';
import { type Channels, findImage, layoutChannels, type MaterialSettings, type ParameterValues } from '@celkit/look';

export interface BoundMap {
  image: Image;
  wrapU: Wrap;
  wrapV: Wrap;
  filter: 'mipmap' | 'linear' | 'nearest';
  /** The host decodes its RGB from sRGB before filtering, and the shader reads linear colour. */
  srgb?: boolean;
  /** It is read at the mesh's second UV set. */
  secondUvs?: boolean;
  /** How the shader wraps u and v, for a map that must keep its texels: WebGL 1 repeats only powers of two. */
  shaderWrap?: [Wrap, Wrap];
}
export type BoundMaps = Partial<Record<MapSlot, BoundMap>>;

/** The matcaps of regions 0 to 4. */
export const regionMatcaps = ['matcap', 'matcap2', 'matcap3', 'matcap4', 'matcap5'] as const;

/** The slot of each region's matcap. An MMD sphere map is the whole material's, and so no region's. */
export function slotsOfRegions({ matcapDisplayed, maps }: Material): (MapSlot | undefined)[] {
  return regionMatcaps.map((slot) => (slot === 'matcap' && matcapDisplayed && maps.matcap ? undefined : slot));
}

const colorSlots = /^(base|detail|emission|matcap(\d|Mask)?|rimMask|metal|\w+Ramp)$/;

/** The model's maps, with those that the look names in their place. */
export function bindMaps(
  { images }: Character,
  material: Material,
  settings: MaterialSettings,
  { warn, decodesSrgb }: { warn(message: string): void; decodesSrgb?: boolean },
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
    const wrap = (wish: Wrap = 'repeat'): Wrap => (exact || /^(matcap\d?|metal)$/.test(slot) ? 'clamp' : wish);
    // Inner lines bend the coordinates too sharply to choose a mip level from.
    const crisp = slot === 'base' && settings.techniques.innerLines === 'on';
    const filter = exact || crisp ? 'linear' : use?.nearest && !named ? 'nearest' : 'mipmap';
    const [wrapU, wrapV] = [wrap(use?.wrapU), wrap(use?.wrapV)];
    const keepsTexels =
      slot === 'base' && filter !== 'mipmap' && [image.width, image.height].some((side) => side & (side - 1));
    const wrapping = keepsTexels
      ? ({ wrapU: 'clamp', wrapV: 'clamp', shaderWrap: [wrapU, wrapV] } satisfies Partial<BoundMap>)
      : { wrapU, wrapV };
    // MMD works on its sphere map as displayed.
    const srgb = decodesSrgb && colorSlots.test(slot) && !(slot === 'matcap' && material.matcapDisplayed);
    maps[slot] = { image, filter, ...(srgb && { srgb }), secondUvs: use?.secondUvs, ...wrapping };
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
  { role }: Part,
  maps: BoundMaps,
  baked: boolean,
  gameVertices: boolean,
  settings: MaterialSettings,
): Channels {
  const thresholdOnly: Channels = {
    faceThreshold: 'face.r',
    faceSharpness: 'none',
    faceMapWeight: 'none',
    faceFeatureMask: 'none',
    faceOcclusion: 'none',
    noseLine: 'none',
  };
  return {
    ...layoutChannels[layout],
    ...layouts[layout].partChannels?.(role, (slot) => slot in maps),
    ...(gameVertices ? layouts[layout].vertexChannels : {}),
    ...(maps.face && (baked || thresholdIsRed(maps.face.image)) ? thresholdOnly : {}),
    ...(baked ? { faceThresholdLow: 'face.g' } : {}),
    ...(settings.techniques.faceShadow === 'twoChannel' && !baked ? { faceThresholdRight: 'face.g' } : {}),
    ...settings.channels,
  };
}

/** A face map is brightest on the side of its light, which should be at high u. */
export function isPaintedFromRight({ face }: BoundMaps, { faceThreshold }: Channels): boolean {
  const [source, component] = faceThreshold?.split('.') ?? [];
  return face !== undefined && source === 'face' && isFaceMapFlipped(face.image, 'rgba'.indexOf(component));
}

/** The table of ramp rows that a layout implies. */
export function layoutParameters(layout: MapLayout): ParameterValues {
  const { rows, rowCount } = layouts[layout].ramps;
  return { rampRow: { lowRegions: rows.slice(0, 4), highRegions: rows.slice(4), rowCount } };
}

/** The region of a material that has no light map: a game's ramp must still give skin its own row. */
export function standInRegion(layout: MapLayout, { skinRegion }: Material, { role }: Part): number {
  return role === 'cloth' || role === 'accessory' || role === 'hair' ? 0 : (skinRegion ?? layouts[layout].skinRegion);
}
