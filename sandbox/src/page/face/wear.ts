import type { Image, PreparedCharacter } from '@celkit/character';
import { type Channel, type Channels, type Look, layoutChannels, type Quantity } from '@celkit/look';
import { entryPath, withValue } from '../state/lookEdits.ts';
import { type Plan, planOf } from '../state/plans.ts';
import { stemOf } from '../ui/words.ts';
import { faceMaterials, type LaidMap, wearersOf } from './faceMap.ts';
import { mirrored, resized } from './texels.ts';

const faceChannels: Channel[] = ['face.r', 'face.g', 'face.b', 'face.a'];
const sides = {
  data: ['faceThreshold', 'faceThresholdLow'],
  right: ['faceThresholdRight', 'faceThresholdRightLow'],
} as const;
const thresholds: readonly string[] = Object.values(sides).flat();

const offsetOf = (channel: string | undefined): number => faceChannels.indexOf(channel as Channel);

/** The quantities besides thresholds that these channels take from the face map, such as the nose's line. */
function featuresIn(channels: Channels): Quantity[] {
  return (Object.keys(channels) as Quantity[]).filter(
    (key) => !thresholds.includes(key) && offsetOf(channels[key]) >= 0,
  );
}

/** The u about which a face mirrors its map. */
export function axisOf({ parameters }: Plan, layout: LaidMap['layout']): number {
  return layout === 'uv' ? ((parameters.faceShadow?.axis as number | undefined) ?? 0.5) : 0.5;
}

/** The map for light from the other side. */
export function turnedOver<Map extends Omit<LaidMap, 'layout'>>(map: Map, axis: number): Map {
  return map.right ? { ...map, data: map.right, right: map.data } : { ...map, data: mirrored(map, axis) };
}

/** The map that a face is drawn with. */
export function mapIn(prepared: PreparedCharacter, plan: Plan): LaidMap | undefined {
  const { maps, channels, techniques } = plan;
  if (!maps.face) return undefined;
  const { image } = maps.face;
  const { width, height, data: bytes } = image;
  const read = (side: keyof typeof sides): Float32Array | undefined => {
    const [high, low] = sides[side].map((quantity) => offsetOf(channels[quantity]));
    const level = (at: number): number => 256 * bytes[at + high] + bytes[at + (low < 0 ? high : low)];
    return high < 0 ? undefined : new Float32Array(width * height).map((_, at) => level(4 * at) / 65535);
  };
  const [data, right] = [read('data'), techniques.faceShadow === 'twoChannel' ? read('right') : undefined];
  if (!data) return undefined;
  if (plan.bakedFaceMap)
    return { width, height, data, right, layout: 'projection', projection: prepared.faceProjection };
  const map = { width, height, data, right, layout: 'uv' } as const;
  return plan.faceMapFlipped ? turnedOver(map, axisOf(plan, 'uv')) : map;
}

/** A game's map has more in it than thresholds, and keeps it. Any other gets 16 bits a side. */
function chooseChannels(map: LaidMap, { channels, bakedFaceMap, maps }: Plan): [Channels, Image?] {
  const all = [channels, ...Object.values(layoutChannels)].flatMap(featuresIn);
  const chosen: Channels = Object.fromEntries([...all, ...thresholds].map((quantity) => [quantity, 'none']));
  const kept = map.layout === 'uv' && !bakedFaceMap && maps.face ? featuresIn(channels) : [];
  if (!kept.length) {
    const right = map.right && { faceThresholdRight: 'face.b', faceThresholdRightLow: 'face.a' };
    return [Object.assign(chosen, { faceThreshold: 'face.r', faceThresholdLow: 'face.g' }, right)];
  }
  for (const quantity of kept) chosen[quantity] = channels[quantity];
  const claim = (side: Quantity): void => {
    const free = faceChannels.find((channel) => !Object.values(chosen).includes(channel));
    // With none free, the last feature gives way, which in the games' maps is the nose's line.
    const loser = free ? undefined : kept.pop();
    chosen[side] = free ?? (loser && chosen[loser]);
    if (loser) chosen[loser] = 'none';
  };
  claim('faceThreshold');
  if (map.right) claim('faceThresholdRight');
  return [chosen, maps.face?.image];
}

function encode(map: LaidMap, channels: Channels, under?: Image): Omit<Image, 'name'> {
  const { width, height } = under ?? map;
  const bytes = under?.data.slice() ?? new Uint8Array(4 * width * height);
  if (!under) for (let at = 3; at < bytes.length; at += 4) bytes[at] = 255;
  for (const side of ['data', 'right'] as const) {
    const [data, [high, low]] = [map[side], sides[side].map((quantity) => offsetOf(channels[quantity]))];
    if (!data) continue;
    const values = resized({ ...map, data }, { width, height });
    for (let at = 0; at < values.length; at++) {
      const level = Math.round(Math.min(Math.max(values[at], 0), 1) * (low < 0 ? 255 : 65535));
      bytes[4 * at + high] = low < 0 ? level : level >> 8;
      if (low >= 0) bytes[4 * at + low] = level;
    }
  }
  return { width, height, data: bytes };
}

/** A look that puts the map on the face, and the image that it names. The map must be `fitted`. */
export function wear(prepared: PreparedCharacter, look: Look, map: LaidMap): { look: Look; image: Image } {
  const plan = planOf(prepared, faceMaterials(prepared)[0], look);
  const [channels, under] = chooseChannels(map, plan);
  const name = `${stemOf(prepared.character.fileName)}-face-${map.layout}.png`;
  const image = { name, ...encode(map, channels, under) };
  let worn = look;
  for (const index of wearersOf(prepared, map.layout)) {
    const path = entryPath(look, 'parts', prepared.parts[index].name);
    const set = (keys: string[], value: unknown): void => {
      worn = withValue(worn, [...path, ...keys], value);
    };
    set(['maps', 'face'], image.name);
    set(['faceMapSpace'], map.layout);
    set(['faceMapSide'], 'left');
    for (const [quantity, channel] of Object.entries(channels)) set(['channels', quantity], channel);
    const { faceShadow } = planOf(prepared, index, look).techniques;
    if (faceShadow === (map.right ? 'map' : 'twoChannel'))
      set(['techniques', 'faceShadow'], map.right ? 'twoChannel' : 'map');
  }
  return { look: worn, image };
}
