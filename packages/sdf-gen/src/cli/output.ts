import { deflateSync } from 'node:zlib';
import { isSameFile, parseChoice, readUserFile, releaseInput, writeAtomically } from '@celkit/cli-kit';
import { type Chunk, hasAlpha, isPng, type Raster, readChunks, toColor } from '@celkit/images';
import { type Encoding, encodeMap, encodePixels } from '../encode.ts';
import type { ThresholdMap } from '../images.ts';
import { infoChunk, isInfoChunk, type PngInfo } from '../png/info.ts';
import { writePng } from '../png/writePng.ts';
import { decodeImage } from './decodeImage.ts';

export const CHANNELS = ['r', 'g', 'b', 'a'] as const;

export const outputFlags = {
  out: { type: 'string', short: 'o' },
  bits: { type: 'string' },
  split: { type: 'boolean' },
  into: { type: 'string' },
  channel: { type: 'string' },
} as const;

export const outputHelp = `  -o, --out <file.png>   where to write
  --bits 8|16            depth of the grey PNG (default 16)
  --split                16 bits across R (high) and G (low) of an 8-bit PNG, which browsers can upload
  --into <image>         write a copy of this image with one channel replaced; --out may be the same file
  --channel r|g|b|a      the channel for --into (default a)`;

interface Host {
  path: string;
  image: Raster;
  channel: (typeof CHANNELS)[number];
  kept: Chunk[];
}

export interface Output {
  path: string;
  encoding: Encoding;
  host?: Host;
}

export function pngPath(out: string | undefined): string {
  if (out === undefined) throw new Error('--out: name the PNG to write. See --help');
  if (!/\.png$/i.test(out)) throw new Error(`${out}: the output is a PNG, so its name must end in .png`);
  return out;
}

/** Checks the flags and reads --into, so that a mistake shows before the work starts. */
export async function planOutput(flags: {
  out?: string;
  bits?: string;
  split?: boolean;
  into?: string;
  channel?: string;
}): Promise<Output> {
  const path = pngPath(flags.out);
  const bits = flags.bits && parseChoice('--bits', flags.bits, ['8', '16']);
  if (flags.split && bits === '8') throw new Error('--split: holds 16 bits, so it cannot go with --bits 8');
  if (flags.into === undefined) {
    if (flags.channel) throw new Error('--channel: needs --into, the image whose channel is replaced');
    return { path, encoding: flags.split ? 'rg16' : `grey${bits || '16'}` };
  }
  if (flags.split) throw new Error('--split: needs two channels, and --into replaces one');
  const channel = parseChoice('--channel', flags.channel?.toLowerCase() ?? 'a', CHANNELS);
  const bytes = readUserFile(flags.into);
  const image = await decodeImage(bytes, flags.into);
  if (bits && Number(bits) !== image.bits)
    throw new Error(`${flags.into}: has ${image.bits} bits a channel, not ${bits}`);
  const kept = isPng(bytes) ? readChunks(bytes).filter(survivesEditing) : [];
  return { path, encoding: `grey${image.bits}`, host: { path: flags.into, image, channel, kept } };
}

/** A lower-case last letter marks a chunk as safe to copy. The others here hold for any colour type. */
function survivesEditing(chunk: Chunk): boolean {
  return /^([a-z]..[a-z]|gAMA|cHRM|sRGB)$/.test(chunk.type) && !isInfoChunk(chunk);
}

/** `--into` keeps the image's other channels, so `--out` may be that same file. */
export function allowInPlace({ path, host }: Pick<Output, 'path' | 'host'>): void {
  if (host && isSameFile(host.path, path)) releaseInput(path);
}

export function pngOf(pixels: Raster, info: Omit<PngInfo, 'version'>, kept: Chunk[] = []): Uint8Array {
  return writePng(pixels, [...kept, infoChunk(info)], (bytes) => deflateSync(bytes, { level: 3, chunkSize: 1 << 20 }));
}

export function writeMap({ path, encoding, host }: Output, map: ThresholdMap, info: Omit<PngInfo, 'version'>): void {
  const pixels = host ? replaceChannel(host, map, encoding) : encodePixels(map, encoding);
  allowInPlace({ path, host });
  writeAtomically(path, pngOf(pixels, { ...info, encoding, channel: host?.channel }, host?.kept));
}

function replaceChannel({ path, image, channel }: Host, map: ThresholdMap, encoding: Encoding): Raster {
  if (image.width !== map.width || image.height !== map.height) {
    throw new Error(`${path}: is ${image.width}×${image.height}, but the map is ${map.width}×${map.height}`);
  }
  const pixels = toColor(image, channel === 'a' || hasAlpha(image) ? 4 : 3);
  const values = encodeMap(map, encoding);
  const size = pixels.bits / 8;
  for (let from = 0, to = CHANNELS.indexOf(channel) * size; from < values.length; to += pixels.channels * size) {
    for (let byte = 0; byte < size; byte++) pixels.data[to + byte] = values[from++];
  }
  return pixels;
}
