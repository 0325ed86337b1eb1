import {
  type BakedMap,
  type BakeOptions,
  bakeFaceMap,
  type Encoding,
  encodePng,
  type FaceMesh,
  type Mask,
  type MergedMap,
  mergeMasks,
  type PngInfo,
  readPngInfo,
  type ThresholdMap,
  toMask,
} from '@celkit/sdf-gen';
import { decode } from 'fast-png';
import { zipSync } from 'fflate';
import { namingFile } from '../../load/errors.ts';
import { decodeImage, type InputFile } from '../../load/index.ts';
import { readFile } from '../../load/input/files.ts';
import { baseName } from '../../load/input/paths.ts';
import type { LaidMap } from './faceMap.ts';
import { masksOf, withDetail } from './masks.ts';
import { resized } from './texels.ts';

/** A paint program drops the PNG's record of its angle, so the name holds it too. */
function statedAngle(name: string, info?: PngInfo): number | undefined {
  const inName = /(\d+(?:\.\d+)?)\s*(?:deg|°)/i.exec(name)?.[1];
  if (inName) return Number(inName);
  return info?.kind === 'mask' ? info.angles?.[0] : undefined;
}

/** A map from its image, with all the bits that the file has. */
async function decodeMap(name: string, bytes: Uint8Array, record?: PngInfo): Promise<Omit<LaidMap, 'layout'>> {
  const { width, height, data } = await decodeImage(name, bytes);
  const read = (level: (texel: number) => number): Float32Array =>
    new Float32Array(width * height).map((_, texel) => level(texel) / 65535);
  const pair = (high: number, low: number): Float32Array =>
    read((texel) => 256 * data[4 * texel + high] + data[4 * texel + low]);
  if (record?.encoding === 'rg16')
    return { width, height, data: pair(0, 1), right: record.right ? pair(2, 3) : undefined };
  if (record?.encoding === 'grey16' && !record.channel) {
    const { data: levels, depth, channels } = await namingFile(name, () => decode(bytes));
    if (depth === 16) return { width, height, data: read((texel) => levels[channels * texel]) };
  }
  const channel = 'rgba'.indexOf(record?.channel ?? 'r');
  return { width, height, data: pair(channel, channel) };
}

type NamedMask = Mask & { name: string; angle?: number };

/** As `zipMasks` names them. */
const isForRight = ({ name }: NamedMask): boolean => /deg-right\b/i.test(name);

function mergeSide(masks: NamedMask[], typed: number[] | undefined, original?: ThresholdMap): MergedMap {
  const stated = masks.flatMap(({ angle }) => angle ?? []);
  const merged = mergeMasks(masks, { angles: typed ?? (stated.length === masks.length ? stated : undefined) });
  return original ? { ...merged, data: withDetail(merged, original) } : merged;
}

/** The workbench's slow work, for the worker. */
export const faceChores = {
  bake: (mesh: FaceMesh, options: BakeOptions): BakedMap => bakeFaceMap(mesh, options),

  /** The masks may have been saved from a map among the files, or else from the one that is `shown`. */
  async merge(files: InputFile[], angles?: number[], shown?: LaidMap): Promise<MergedMap & LaidMap> {
    const masks: NamedMask[] = [];
    let original = shown;
    for (const file of files) {
      const name = baseName(file.path);
      const bytes = await namingFile(name, () => readFile(file));
      const record = await namingFile(name, () => readPngInfo(bytes));
      if (record?.kind === 'threshold') {
        const { projection } = record;
        const layout = projection ? 'projection' : 'uv';
        original = { ...(await decodeMap(name, bytes, record)), layout, projection };
      } else masks.push({ ...toMask(await decodeImage(name, bytes)), name, angle: statedAngle(name, record) });
    }
    const forRight = masks.every(isForRight) ? [] : masks.filter(isForRight);
    const left = mergeSide(
      masks.filter((mask) => !forRight.includes(mask)),
      angles,
      original,
    );
    const laid = { ...left, layout: original?.layout ?? 'uv', projection: original?.projection };
    if (!forRight.length) {
      if (original?.right) laid.warnings.push('no mask is for light from the right, so that side now mirrors the left');
      return laid;
    }
    const typed = angles?.length === forRight.length ? angles : undefined;
    const right = mergeSide(forRight, typed, original?.right && { ...original, data: original.right });
    return { ...laid, right: resized(right, left), warnings: [...left.warnings, ...right.warnings] };
  },

  decodeMap,

  encodeMap: (map: ThresholdMap, encoding: Encoding): Uint8Array => encodePng(map, encoding),

  /** The map goes with its masks, since it knows how the shadow moves between them. */
  zipMasks(map: LaidMap, angles: number[]): Uint8Array {
    const scale = Math.max(Math.floor(1024 / Math.max(map.width, map.height)), 1);
    const size = { width: map.width * scale, height: map.height * scale };
    const side = (data: Float32Array, suffix: string): [string, Uint8Array][] =>
      Array.from(masksOf({ ...map, data }, angles, size), (mask, at) => [
        `mask-${String(Number(angles[at].toFixed(1))).padStart(3, '0')}deg${suffix}.png`,
        encodePng({ ...mask, angle: angles[at] }),
      ]);
    const files = [...side(map.data, ''), ...(map.right ? side(map.right, '-right') : [])];
    files.push(['original-map.png', encodePng(map, 'rg16')]);
    return zipSync(Object.fromEntries(files), { level: 0 });
  },
};
