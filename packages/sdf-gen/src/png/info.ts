import { type Chunk, isPng, readChunks } from '@celkit/images';
import type { FaceProjection } from '../bake/projection.ts';
import type { Encoding } from '../encode.ts';

/** What sdf-gen records in each PNG, as JSON in a tEXt chunk with the keyword `celkit:sdf-gen`. */
export interface PngInfo {
  version: 1;
  kind: 'threshold' | 'distance' | 'mask' | 'preview';
  encoding?: Encoding;
  /** Set when the values fill one channel of a colour image. */
  channel?: 'r' | 'g' | 'b' | 'a';
  /** Set when B and A of an `rg16` map hold the threshold for light from the right, not mirrored. */
  right?: true;
  /** The light angles of the masks, in degrees. */
  angles?: number[];
  /** Set when a baked map is not in the mesh's UVs. */
  projection?: FaceProjection;
  /** For a distance field: the texels from the edge (0.5) to black or white. */
  range?: number;
}

const KEYWORD = 'celkit:sdf-gen\0';

export function infoChunk(info: Omit<PngInfo, 'version'>): Chunk {
  return { type: 'tEXt', data: new TextEncoder().encode(KEYWORD + JSON.stringify({ version: 1, ...info })) };
}

export function isInfoChunk({ type, data }: Chunk): boolean {
  return type === 'tEXt' && String.fromCharCode(...data.subarray(0, KEYWORD.length)) === KEYWORD;
}

function isOneOf(value: unknown, choices: unknown[]): boolean {
  return choices.includes(value);
}

function isTriple(value: unknown, isItem: (item: unknown) => boolean = Number.isFinite): boolean {
  return Array.isArray(value) && value.length === 3 && value.every((item) => isItem(item));
}

function isProjection(projection: FaceProjection | null): boolean {
  if (!projection) return false;
  const { centre, scale, near, axes } = projection;
  return isTriple(centre) && isTriple([scale, near, 0]) && (axes === undefined || isTriple(axes, isTriple));
}

/** What sdf-gen recorded in a PNG, or undefined for any other file. Throws if it is damaged or from a later format. */
export function readPngInfo(png: Uint8Array): PngInfo | undefined {
  const chunk = isPng(png) ? readChunks(png).find(isInfoChunk) : undefined;
  if (!chunk) return undefined;
  let info: PngInfo | undefined;
  try {
    info = JSON.parse(new TextDecoder().decode(chunk.data.subarray(KEYWORD.length)));
  } catch {
    // Reported below, with every other kind of damage.
  }
  if (info && info.version > 1)
    throw new Error(`its format is version ${info.version}: update @celkit/sdf-gen to read it`);
  const isSound =
    info?.version === 1 &&
    typeof info.kind === 'string' &&
    isOneOf(info.encoding, [undefined, 'grey8', 'grey16', 'rg16']) &&
    isOneOf(info.channel, [undefined, 'r', 'g', 'b', 'a']) &&
    (info.angles === undefined || (Array.isArray(info.angles) && info.angles.every(Number.isFinite))) &&
    isOneOf(info.right, [undefined, true]) &&
    (info.projection === undefined || isProjection(info.projection));
  if (!isSound) throw new Error("the PNG's sdf-gen record is damaged");
  return info;
}
