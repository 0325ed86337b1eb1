import { ByteReader } from '../ByteReader.ts';
import { fail } from '../errors.ts';
import { type ChannelMasks, type OpenedImage, opaqueIfNoAlpha, sampleAt, unpackRows, wordsOf } from './pixels.ts';

const compressions = { none: 0, rle8: 1, rle4: 2, masks: 3, alphaMasks: 6 };
const os2HeaderSize = 12;

export function openBmp(bytes: Uint8Array): OpenedImage {
  const reader = new ByteReader(bytes);
  reader.skip(10);
  const dataOffset = reader.u32();
  const headerSize = reader.u32();
  const os2 = headerSize === os2HeaderSize;
  const width = reader.signed(os2 ? 2 : 4);
  const signedHeight = reader.signed(os2 ? 2 : 4);
  const height = Math.abs(signedHeight);
  const bottomUp = signedHeight > 0;
  reader.skip(2);
  const bits = reader.u16();
  const compression = os2 ? compressions.none : reader.u32();
  if (![1, 2, 4, 8, 16, 24, 32].includes(bits) || !Object.values(compressions).includes(compression)) {
    fail(`BMP with ${bits} bits a pixel and compression ${compression} is not supported`);
  }
  // MMD treats the spare byte of a 32-bit BMP as alpha, and its models rely on that.
  let masks: ChannelMasks =
    bits === 16 ? [0x7c00, 0x3e0, 0x1f, 0] : [0xff0000, 0xff00, 0xff, bits === 32 ? 0xff000000 : 0];
  if (compression >= compressions.masks) {
    reader.skip(20);
    const hasAlpha = headerSize >= 56 || compression === compressions.alphaMasks;
    masks = [reader.u32(), reader.u32(), reader.u32(), hasAlpha ? reader.u32() : 0];
  }

  const decode = (): Uint8Array => {
    reader.section = 'image data';
    reader.offset = dataOffset;
    const rowBytes = Math.ceil((width * bits) / 32) * 4;
    if (bits > 8) {
      const rows = { width, height, rowBytes, bottomUp, masks, bytesPerPixel: bits / 8 };
      return opaqueIfNoAlpha(unpackRows(reader.bytes(rowBytes * (height - 1) + (width * bits) / 8), rows));
    }
    const runs = compression === compressions.rle8 || compression === compressions.rle4;
    const source = runs ? decodeRuns(reader, width, height, bits) : reader.bytes(rowBytes * height);
    const palette = readPalette(bytes.subarray(14 + headerSize, dataOffset), os2 ? 3 : 4);
    const pixels = new Uint32Array(width * height);
    for (let y = 0; y < height; y++) {
      const start = (bottomUp ? height - 1 - y : y) * (runs ? width : rowBytes);
      for (let x = 0; x < width; x++) pixels[y * width + x] = palette[sampleAt(source, start, x, runs ? 8 : bits)];
    }
    return new Uint8Array(pixels.buffer);
  };
  return { width, height, decode };
}

function readPalette(entries: Uint8Array, bytesPerPixel: number): Uint32Array {
  const masks: ChannelMasks = [0xff0000, 0xff00, 0xff, 0];
  return wordsOf(unpackRows(entries, { width: 256, height: 1, rowBytes: 0, bottomUp: false, bytesPerPixel, masks }));
}

/** A palette index a byte, in the file's row order. */
function decodeRuns(reader: ByteReader, width: number, height: number, bits: number): Uint8Array {
  const [endOfRow, endOfImage, jump] = [0, 1, 2];
  const indices = new Uint8Array(width * height);
  let x = 0;
  let y = 0;
  const put = (index: number): void => {
    if (x < width) indices[y * width + x] = index;
    x++;
  };
  while (y < height) {
    const count = reader.u8();
    const value = reader.u8();
    if (count > 0) {
      for (let i = 0; i < count; i++) put(bits === 8 ? value : (value >> (i % 2 ? 0 : 4)) & 15);
    } else if (value === endOfImage) break;
    else if (value === endOfRow) [x, y] = [0, y + 1];
    else if (value === jump) [x, y] = [x + reader.u8(), y + reader.u8()];
    else {
      const literal = reader.bytes(Math.ceil((value * bits) / 16) * 2);
      for (let i = 0; i < value; i++) put(sampleAt(literal, 0, i, bits));
    }
  }
  return indices;
}
