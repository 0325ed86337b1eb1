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
  readPngInfo,
  type ThresholdMap,
  toMask,
} from '@celkit/sdf-gen';
import { zipSync } from 'fflate';
import { namingFile } from '../../load/errors.ts';
import { decodeImage, type InputFile } from '../../load/index.ts';
import { readFile } from '../../load/input/files.ts';
import { baseName } from '../../load/input/paths.ts';
import { drawShadowMask } from './shadowMask.ts';

/** A paint program drops the PNG's record of its angle, so the name holds it too. */
function statedAngle(name: string, bytes: Uint8Array): number | undefined {
  const inName = /(\d+(?:\.\d+)?)\s*(?:deg|°)/i.exec(name)?.[1];
  if (inName) return Number(inName);
  const info = readPngInfo(bytes);
  return info?.kind === 'mask' ? info.angles?.[0] : undefined;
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
