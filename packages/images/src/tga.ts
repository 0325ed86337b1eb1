import { bytesAt, cutShort, viewOf, wordsOf } from './bytes.ts';
import { type ChannelMasks, unpackRows } from './packed.ts';
import type { OpenedImage, Raster } from './raster.ts';

const kinds = { indexed: 1, grey: 3 };
const headerSize = 18;

function masksFor(bits: number, grey: boolean, alphaBits: number): ChannelMasks {
  if (grey || bits === 8) return [0xff, 0xff, 0xff, bits === 16 ? 0xff00 : 0];
  if (bits <= 16) return [0x7c00, 0x3e0, 0x1f, alphaBits > 0 ? 0x8000 : 0];
  return [0xff0000, 0xff00, 0xff, bits === 32 ? 0xff000000 : 0];
}

/** TGA has no signature, but few values are valid in its header. */
export function hasTgaHeader(bytes: Uint8Array): boolean {
  const validKind = bytes[1] <= 1 && [1, 2, 3, 9, 10, 11].includes(bytes[2]);
  return bytes.length >= headerSize && validKind && [8, 15, 16, 24, 32].includes(bytes[16]);
}

export function openTga(bytes: Uint8Array): OpenedImage {
  const view = viewOf(bytesAt(bytes, 0, headerSize));
  if (!hasTgaHeader(bytes)) throw new Error('not a TGA, or one of an unusual kind; save it as PNG');
  const [idLength, hasPalette, type] = bytes;
  const [firstIndex, paletteLength, width, height] = [3, 5, 12, 14].map((at) => view.getUint16(at, true));
  const [paletteBits, bits, descriptor] = [bytes[7], bytes[16], bytes[17]];
  const kind = type & 3;
  const alphaBits = descriptor & 15;
  if (kind === kinds.indexed && (!hasPalette || bits !== 8 || paletteBits > 32)) {
    throw new Error('its TGA palette is not valid');
  }

  const decode = (): Raster => {
    const entryBytes = Math.ceil(paletteBits / 8);
    const entries = bytesAt(bytes, headerSize + idLength, hasPalette ? paletteLength * entryBytes : 0);
    const rest = bytes.subarray(headerSize + idLength + entries.length);
    const bytesPerPixel = Math.ceil(bits / 8);
    const rowBytes = width * bytesPerPixel;
    const packed = type & 8 ? decodeRuns(rest, width * height, bytesPerPixel) : bytesAt(rest, 0, rowBytes * height);
    const masks = masksFor(bits, kind === kinds.grey, alphaBits);
    const data = unpackRows(packed, { width, height, bytesPerPixel, rowBytes, masks, bottomUp: !(descriptor & 0x20) });
    const pixels = wordsOf(data);
    if (kind === kinds.indexed) {
      const row = { width: paletteLength, height: 1, bytesPerPixel: entryBytes, rowBytes: 0, bottomUp: false };
      const palette = wordsOf(unpackRows(entries, { ...row, masks: masksFor(paletteBits, false, alphaBits) }));
      for (let i = 0; i < pixels.length; i++) pixels[i] = palette[data[i * 4] - firstIndex];
    }
    if (descriptor & 0x10) for (let y = 0; y < height; y++) pixels.subarray(y * width, (y + 1) * width).reverse();
    return { data, width, height, channels: 4, bits: 8, alpha: alphaBits > 0 ? undefined : 'spare' };
  };
  return { width, height, decode };
}

function decodeRuns(packets: Uint8Array, pixelCount: number, bytesPerPixel: number): Uint8Array {
  const maxRun = 128;
  if (pixelCount / maxRun > packets.length) cutShort();
  const packed = new Uint8Array(pixelCount * bytesPerPixel);
  for (let at = 0, from = 0; at < packed.length; ) {
    const header = packets[from++];
    const length = ((header & 127) + 1) * bytesPerPixel;
    const given = header & 128 ? bytesPerPixel : length;
    if (from + given > packets.length) cutShort();
    for (let i = 0; i < given; i++) packed[at + i] = packets[from++];
    for (let i = given; i < length; i++) packed[at + i] = packed[at + i - bytesPerPixel];
    at += length;
  }
  return packed;
}
