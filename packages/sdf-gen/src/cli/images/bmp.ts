import { checkSize } from '../../images.ts';
import { viewOf } from '../../png/chunks.ts';
import { type Image, opaquePalette } from './image.ts';

const FILE_HEADER = 14;
const OS2_HEADER = 12;
const [PLAIN, RLE8, RLE4, BIT_FIELDS, ALPHA_BIT_FIELDS] = [0, 1, 2, 3, 6];
const DEPTHS: Record<number, number[] | undefined> = {
  [PLAIN]: [1, 2, 4, 8, 16, 24, 32],
  [RLE8]: [8],
  [RLE4]: [4],
  [BIT_FIELDS]: [16, 32],
  [ALPHA_BIT_FIELDS]: [16, 32],
};

export function decodeBmp(bytes: Uint8Array): Image {
  const view = viewOf(bytes);
  const headerSize = bytes.length < 30 ? Infinity : view.getUint32(FILE_HEADER, true);
  const isOs2 = headerSize === OS2_HEADER;
  if (bytes.length < FILE_HEADER + (isOs2 ? headerSize : Math.max(headerSize, 40)))
    throw new Error('the BMP is cut short');
  const width = isOs2 ? view.getUint16(18, true) : view.getInt32(18, true);
  const signedHeight = isOs2 ? view.getUint16(20, true) : view.getInt32(22, true);
  const height = Math.abs(signedHeight);
  const depth = view.getUint16(isOs2 ? 24 : 28, true);
  const compression = isOs2 ? PLAIN : view.getUint32(30, true);
  checkSize(width, height);
  if (!DEPTHS[compression]?.includes(depth)) throw new Error('a BMP of an unusual kind: save it as a PNG');

  const start = view.getUint32(10, true);
  const pixels = bytes.subarray(start);
  const stride = Math.ceil((width * depth) / 32) * 4;
  const isPacked = compression === RLE8 || compression === RLE4;
  if (!isPacked && pixels.length < stride * height) throw new Error('the BMP is cut short');
  const rowAt = (y: number): number => (signedHeight < 0 ? y : height - 1 - y) * width;

  if (depth <= 8) {
    const data = new Uint8Array(width * height);
    const plot = (x: number, y: number, index: number): void => {
      if (x < width && y < height) data[rowAt(y) + x] = index;
    };
    if (isPacked) unpack(pixels, depth, plot);
    else
      for (let y = 0; y < height; y++)
        for (let x = 0; x < width; x++) plot(x, y, indexAt(pixels, y * stride, x, depth));
    const palette = readPalette(bytes.subarray(FILE_HEADER + headerSize, start), isOs2 ? 3 : 4);
    return { data, width, height, channels: 1, bits: 8, palette };
  }

  const data = new Uint8Array(width * height * 4).fill(255);
  const size = depth / 8;
  for (const [channel, mask] of channelMasks(view, depth, compression, headerSize).entries()) {
    if (mask === 0) continue;
    const scale = 255 / mask;
    for (let y = 0; y < height; y++) {
      for (let x = 0, from = y * stride, to = 4 * rowAt(y) + channel; x < width; x++, to += 4) {
        let pixel = 0;
        for (let byte = 0; byte < size; byte++) pixel |= pixels[from++] << (8 * byte);
        data[to] = ((pixel & mask) >>> 0) * scale + 0.5;
      }
    }
  }
  return { data, width, height, channels: 4, bits: 8, alphaMayBeUnused: true };
}

function indexAt(bytes: Uint8Array, start: number, x: number, depth: number): number {
  return (bytes[start + ((x * depth) >> 3)] >> (8 - depth - ((x * depth) & 7))) & ((1 << depth) - 1);
}

function readPalette(table: Uint8Array, size: number): Uint8Array {
  const palette = opaquePalette();
  for (let i = 0; i < 256 && (i + 1) * size <= table.length; i++) {
    palette.set(table.subarray(i * size, i * size + 3).toReversed(), 4 * i);
  }
  return palette;
}

function channelMasks(view: DataView, depth: number, compression: number, headerSize: number): number[] {
  if (compression === PLAIN && depth === 16) return [0x7c00, 0x3e0, 0x1f];
  if (compression === PLAIN) return [0xff0000, 0xff00, 0xff, depth === 32 ? 0xff000000 : 0];
  const count = headerSize >= 56 || compression === ALPHA_BIT_FIELDS ? 4 : 3;
  if (view.byteLength < 54 + 4 * count) throw new Error('the BMP is cut short');
  return Array.from({ length: count }, (_, i) => view.getUint32(54 + 4 * i, true));
}

const [END_OF_ROW, END_OF_IMAGE, JUMP] = [0, 1, 2];

function unpack(packets: Uint8Array, depth: number, plot: (x: number, y: number, index: number) => void): void {
  for (let at = 0, x = 0, y = 0; at + 2 <= packets.length; ) {
    const count = packets[at++];
    const code = packets[at++];
    if (count > 0) {
      for (let i = 0; i < count; i++) plot(x++, y, indexAt(packets, at - 1, i % (8 / depth), depth));
    } else if (code === END_OF_IMAGE) {
      return;
    } else if (code === END_OF_ROW) {
      x = 0;
      y++;
    } else if (code === JUMP) {
      x += packets[at++];
      y += packets[at++];
    } else {
      for (let i = 0; i < code; i++) plot(x++, y, indexAt(packets, at, i, depth));
      at += Math.ceil((code * depth) / 16) * 2;
    }
  }
  throw new Error('the BMP is cut short');
}
