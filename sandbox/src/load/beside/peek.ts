import type { Image } from '@celkit/character';
import { imageFormatOf, viewOf } from '@celkit/images';
import { decodePixels } from '../image/decodeImage.ts';
import { fetchWithinOrigin, type InputFile } from '../input/files.ts';

const stripPixels = 2 ** 15;
/** Holds a strip that does not compress at all, and the headers before it. */
const startBytes = 5 * stripPixels;

export interface Peek {
  width: number;
  height: number;
  /** Decodes the rows that come first in the file. */
  strip(): Promise<Omit<Image, 'name'>>;
}

/** Looks at the start of an image in a lossless or block format, at a cost that does not grow with its size. */
export async function peek(file: InputFile): Promise<Peek | undefined> {
  const bytes = await readStart(file);
  const view = viewOf(bytes);
  const format = bytes.length >= 32 ? imageFormatOf(bytes) : undefined;
  // The decoder is given the same file with a smaller height.
  const sized = (width: number, height: number, setHeight: (rows: number) => void): Peek => ({
    width,
    height,
    strip(): Promise<Omit<Image, 'name'>> {
      setHeight(Math.min(Math.ceil(stripPixels / width), height));
      return decodePixels(bytes);
    },
  });
  if (format === 'DDS')
    return sized(view.getUint32(16, true), view.getUint32(12, true), (rows) => view.setUint32(12, rows, true));
  if (format === 'TGA')
    return sized(view.getUint16(12, true), view.getUint16(14, true), (rows) => view.setUint16(14, rows, true));
  if (format === 'BMP')
    return sized(view.getInt32(18, true), Math.abs(view.getInt32(22, true)), (rows) => view.setInt32(22, rows, true));
  if (format !== 'PNG') return undefined;
  return sized(view.getUint32(16), view.getUint32(20), (rows) => {
    view.setUint32(20, rows);
    for (let at = 8; at + 12 <= bytes.length; at += 12 + view.getUint32(at))
      view.setUint32(at, Math.min(view.getUint32(at), bytes.length - at - 12));
  });
}

async function readStart({ content }: InputFile): Promise<Uint8Array> {
  if (!('url' in content)) return new Uint8Array(await content.slice(0, startBytes).arrayBuffer());
  const reader = (await fetchWithinOrigin(content.url)).body?.getReader();
  const bytes = new Uint8Array(startBytes);
  let filled = 0;
  while (reader && filled < startBytes) {
    const { value } = await reader.read();
    if (!value) break;
    bytes.set(value.subarray(0, startBytes - filled), filled);
    filled += value.length;
  }
  reader?.cancel().catch(() => {});
  return bytes.subarray(0, filled);
}
