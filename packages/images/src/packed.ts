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

/** The sample at `index` in a row of 1, 2, 4 or 8-bit samples, high bits first. */
export function sampleAt(bytes: Uint8Array, rowStart: number, index: number, bits: number): number {
  const bit = index * bits;
  return (bytes[rowStart + (bit >> 3)] >> (8 - bits - (bit & 7))) & ((1 << bits) - 1);
}
