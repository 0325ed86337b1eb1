import type { Image } from '@celkit/character';

export type Pixels = Omit<Image, 'name'>;

/** A file whose header has been read. Nothing large is allocated until `decode`. */
export interface OpenedImage {
  width: number;
  height: number;
  decode(): Uint8Array | Promise<Uint8Array>;
}

/** The bits of a packed pixel that hold red, green, blue and alpha. */
export type ChannelMasks = [number, number, number, number];

export interface PackedRows {
  width: number;
  height: number;
  bytesPerPixel: number;
  rowBytes: number;
  bottomUp: boolean;
  masks: ChannelMasks;
}

/** Expands little-endian packed pixels to RGBA. A channel without bits is 0, or 255 for alpha. */
export function unpackRows(source: Uint8Array, rows: PackedRows): Uint8Array {
  const { width, height, bytesPerPixel, rowBytes, bottomUp, masks } = rows;
  const data = new Uint8Array(width * height * 4);
  for (const [channel, mask] of masks.entries()) {
    const shift = 31 - Math.clz32(mask & -mask);
    const max = mask >>> shift;
    for (let y = 0; y < height; y++) {
      let from = (bottomUp ? height - 1 - y : y) * rowBytes;
      let to = y * width * 4 + channel;
      const end = to + width * 4;
      if (mask === 0) {
        for (; to < end; to += 4) data[to] = channel === 3 ? 255 : 0;
      } else if (max === 255 && shift % 8 === 0) {
        for (from += shift / 8; to < end; to += 4, from += bytesPerPixel) data[to] = source[from];
      } else {
        for (; to < end; to += 4, from += bytesPerPixel) {
          let pixel = 0;
          for (let byte = 0; byte < bytesPerPixel; byte++) pixel |= source[from + byte] << (byte * 8);
          data[to] = Math.round((((pixel & mask) >>> shift) * 255) / max);
        }
      }
    }
  }
  return data;
}

/** For files that may or may not mean their fourth byte as alpha: all zero means that it is padding. */
export function opaqueIfNoAlpha(data: Uint8Array): Uint8Array {
  for (let i = 3; i < data.length; i += 4) if (data[i] !== 0) return data;
  for (let i = 3; i < data.length; i += 4) data[i] = 255;
  return data;
}

/** A whole pixel an element, for copying. */
export function wordsOf(data: Uint8Array): Uint32Array {
  return new Uint32Array(data.buffer, data.byteOffset, data.length >> 2);
}

/** The sample at `index` in a row of 1, 2, 4 or 8-bit samples, high bits first. */
export function sampleAt(bytes: Uint8Array, rowStart: number, index: number, bits: number): number {
  const bit = index * bits;
  return (bytes[rowStart + (bit >> 3)] >> (8 - bits - (bit & 7))) & ((1 << bits) - 1);
}
