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
import { drawShadowMask } from './shadowMask.ts';

/** A paint program drops the PNG's record of its angle, so the name holds it too. */
function statedAngle(name: string, bytes: Uint8Array): number | undefined {
  const inName = /(\d+(?:\.\d+)?)\s*(?:deg|°)/i.exec(name)?.[1];
  if (inName) return Number(inName);
  const info = readPngInfo(bytes);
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

/** The workbench's slow work, for the worker. */
export const faceChores = {
  bake: (mesh: FaceMesh, options: BakeOptions): BakedMap => bakeFaceMap(mesh, options),

  async merge(files: InputFile[], angles?: number[]): Promise<MergedMap> {
    const masks: (Mask & { name: string })[] = [];
    const stated: (number | undefined)[] = [];
    for (const file of files) {
      const name = baseName(file.path);
      const bytes = await namingFile(name, () => readFile(file));
      masks.push({ ...toMask(await decodeImage(name, bytes)), name });
      stated.push(await namingFile(name, () => statedAngle(name, bytes)));
    }
    return mergeMasks(masks, { angles: angles ?? (stated.includes(undefined) ? undefined : (stated as number[])) });
  },

  decodeMap,

  encodeMap: (map: ThresholdMap, encoding: Encoding): Uint8Array => encodePng(map, encoding),

  zipMasks(map: ThresholdMap, angles: number[]): Uint8Array {
    const scale = Math.max(Math.floor(1024 / Math.max(map.width, map.height)), 1);
    const [width, height] = [map.width * scale, map.height * scale];
    const mask = { width, height, data: new Uint8Array(width * height) };
    const files = angles.map((angle) => {
      drawShadowMask(map, angle, mask);
      return [`mask-${String(Number(angle.toFixed(1))).padStart(3, '0')}deg.png`, encodePng({ ...mask, angle })];
    });
    return zipSync(Object.fromEntries(files), { level: 0 });
  },
};
