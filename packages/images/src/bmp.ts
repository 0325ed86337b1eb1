import { bytesAt, cutShort, viewOf } from './bytes.ts';
import { type ChannelMasks, sampleAt, unpackRows } from './packed.ts';
import type { OpenedImage, Raster } from './raster.ts';

const compressions = { none: 0, rle8: 1, rle4: 2, masks: 3, alphaMasks: 6 };
const os2HeaderSize = 12;

export function openBmp(bytes: Uint8Array): OpenedImage {
  const view = viewOf(bytesAt(bytes, 0, 26));
  const dataOffset = view.getUint32(10, true);
  const headerSize = view.getUint32(14, true);
  const os2 = headerSize === os2HeaderSize;
  const field = (at: number): number => viewOf(bytesAt(bytes, at, 4)).getUint32(0, true);
  const width = os2 ? view.getUint16(18, true) : view.getInt32(18, true);
  const signedHeight = os2 ? view.getUint16(20, true) : view.getInt32(22, true);
  const height = Math.abs(signedHeight);
  const bottomUp = signedHeight > 0;
  const bits = field(os2 ? 22 : 26) >>> 16;
  const compression = os2 ? compressions.none : field(30);
  if (![1, 2, 4, 8, 16, 24, 32].includes(bits) || !Object.values(compressions).includes(compression)) {
    throw new Error(`BMP with ${bits} bits a pixel and compression ${compression} is not supported; save it as PNG`);
  }
  // MMD treats the spare byte of a 32-bit BMP as alpha, and its models rely on that.
  let masks: ChannelMasks =
    bits === 16 ? [0x7c00, 0x3e0, 0x1f, 0] : [0xff0000, 0xff00, 0xff, bits === 32 ? 0xff000000 : 0];
  if (compression >= compressions.masks) {
    const hasAlpha = headerSize >= 56 || compression === compressions.alphaMasks;
    masks = [field(54), field(58), field(62), hasAlpha ? field(66) : 0];
  }

  const decode = (): Raster => {
    const rowBytes = Math.ceil((width * bits) / 32) * 4;
    if (bits > 8) {
      const source = bytesAt(bytes, dataOffset, rowBytes * (height - 1) + (width * bits) / 8);
      const data = unpackRows(source, { width, height, rowBytes, bottomUp, masks, bytesPerPixel: bits / 8 });
      return { data, width, height, channels: 4, bits: 8, alpha: 'spare' };
    }
    const runs = compression === compressions.rle8 || compression === compressions.rle4;
    const source = runs
      ? decodeRuns(bytes.subarray(dataOffset), width, height, bits)
      : bytesAt(bytes, dataOffset, rowBytes * height);
    const data = new Uint8Array(width * height);
    for (let y = 0; y < height; y++) {
      const start = (bottomUp ? height - 1 - y : y) * (runs ? width : rowBytes);
      for (let x = 0; x < width; x++) data[y * width + x] = sampleAt(source, start, x, runs ? 8 : bits);
    }
    const palette = readPalette(bytes.subarray(14 + headerSize, dataOffset), os2 ? 3 : 4);
    return { data, width, height, channels: 1, bits: 8, palette };
  };
  return { width, height, decode };
}

function readPalette(entries: Uint8Array, bytesPerPixel: number): Uint8Array {
  const masks: ChannelMasks = [0xff0000, 0xff00, 0xff, 0];
  return unpackRows(entries, { width: 256, height: 1, rowBytes: 0, bottomUp: false, bytesPerPixel, masks });
}

/** A palette index a byte, in the file's row order. */
function decodeRuns(packets: Uint8Array, width: number, height: number, bits: number): Uint8Array {
  const [endOfRow, endOfImage, jump] = [0, 1, 2];
  const indices = new Uint8Array(width * height);
  let x = 0;
  let y = 0;
  let at = 0;
  const next = (): number => packets[at++] ?? cutShort();
  const put = (index: number): void => {
    if (x < width) indices[y * width + x] = index;
    x++;
  };
  while (y < height) {
    const count = next();
    const value = next();
    if (count > 0) {
      for (let i = 0; i < count; i++) put(bits === 8 ? value : (value >> (i % 2 ? 0 : 4)) & 15);
    } else if (value === endOfImage) break;
    else if (value === endOfRow) [x, y] = [0, y + 1];
    else if (value === jump) [x, y] = [x + next(), y + next()];
    else {
      const literal = bytesAt(packets, at, Math.ceil((value * bits) / 16) * 2);
      at += literal.length;
      for (let i = 0; i < value; i++) put(sampleAt(literal, 0, i, bits));
    }
  }
  return indices;
}
