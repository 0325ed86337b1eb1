import { checkSize } from '../../images.ts';
import { viewOf } from '../../png/chunks.ts';
import type { Image } from './image.ts';

const HEADER = 18;
const [MAPPED, TRUE_COLOR, GREY] = [1, 2, 3];
const RUN_LENGTH = 8;
const [RIGHT_FIRST, TOP_FIRST] = [0x10, 0x20];
const COLOR_DEPTHS = [15, 16, 24, 32];

export function decodeTga(bytes: Uint8Array): Image {
  if (bytes.length < HEADER) throw new Error('the TGA is cut short');
  const view = viewOf(bytes);
  const [idLength, hasMap, type] = bytes;
  const [mapDepth, depth, descriptor] = [bytes[7], bytes[16], bytes[17]];
  const kind = type & ~RUN_LENGTH;
  const isKnown =
    (kind === TRUE_COLOR && COLOR_DEPTHS.includes(depth)) ||
    (kind === GREY && (depth === 8 || depth === 16)) ||
    (kind === MAPPED && depth === 8 && hasMap === 1 && COLOR_DEPTHS.includes(mapDepth));
  if (!isKnown) throw new Error('not a TGA, or one of an unusual kind: save it as a PNG');
  const width = view.getUint16(12, true);
  const height = view.getUint16(14, true);
  checkSize(width, height);

  const size = Math.ceil(depth / 8);
  const entrySize = Math.ceil(mapDepth / 8);
  const mapStart = HEADER + idLength - view.getUint16(3, true) * entrySize;
  const start = HEADER + idLength + (hasMap ? view.getUint16(5, true) * entrySize : 0);
  const length = width * height * size;
  const pixels =
    type & RUN_LENGTH ? unpack(bytes.subarray(start), length, size) : bytes.subarray(start, start + length);
  if (pixels.length < length) throw new Error('the TGA is cut short');

  const data = new Uint8Array(width * height * 4);
  for (let y = 0, from = 0; y < height; y++) {
    const row = (descriptor & TOP_FIRST ? y : height - 1 - y) * width;
    for (let x = 0; x < width; x++, from += size) {
      const to = 4 * (row + (descriptor & RIGHT_FIRST ? width - 1 - x : x));
      if (kind === MAPPED) readColor(bytes, mapStart + pixels[from] * entrySize, entrySize, data, to);
      else if (kind === TRUE_COLOR) readColor(pixels, from, size, data, to);
      else {
        data[to] = data[to + 1] = data[to + 2] = pixels[from];
        data[to + 3] = size === 2 ? pixels[from + 1] : 255;
      }
    }
  }
  return { data, width, height, channels: 4, bits: 8, alphaMayBeUnused: true };
}

function readColor(bytes: Uint8Array, from: number, size: number, rgba: Uint8Array, to: number): void {
  for (let channel = 0; channel < 3; channel++) {
    if (size > 2) rgba[to + channel] = bytes[from + 2 - channel];
    else rgba[to + channel] = ((((bytes[from] | (bytes[from + 1] << 8)) >> (10 - 5 * channel)) & 31) * 255) / 31 + 0.5;
  }
  rgba[to + 3] = size === 4 ? bytes[from + 3] : 255;
}

/** Shorter than `length` if the packets run out. */
function unpack(packets: Uint8Array, length: number, size: number): Uint8Array {
  const pixels = new Uint8Array(Math.min(length, packets.length * 128));
  let to = 0;
  for (let from = 0; to < pixels.length && from < packets.length; ) {
    const count = ((packets[from] & 127) + 1) * size;
    const stored = packets[from++] & 128 ? size : count;
    if (from + stored > packets.length) break;
    for (let i = 0; i < count && to < pixels.length; i++) pixels[to++] = packets[from + (i % stored)];
    from += stored;
  }
  return pixels.subarray(0, to);
}
