import { ByteReader } from '../ByteReader.ts';
import { fail } from '../errors.ts';
import { type ChannelMasks, type OpenedImage, opaqueIfNoAlpha, unpackRows, wordsOf } from './pixels.ts';

const kinds = { indexed: 1, grey: 3 };

function masksFor(bits: number, grey: boolean, alphaBits: number): ChannelMasks {
  if (grey || bits === 8) return [0xff, 0xff, 0xff, bits === 16 ? 0xff00 : 0];
  if (bits <= 16) return [0x7c00, 0x3e0, 0x1f, alphaBits > 0 ? 0x8000 : 0];
  return [0xff0000, 0xff00, 0xff, bits === 32 ? 0xff000000 : 0];
}

export function openTga(bytes: Uint8Array): OpenedImage {
  const reader = new ByteReader(bytes);
  const [idLength, hasPalette, type] = reader.bytes(3);
  const [firstIndex, paletteLength, paletteBits] = [reader.u16(), reader.u16(), reader.u8()];
  reader.skip(4);
  const [width, height, bits, descriptor] = [reader.u16(), reader.u16(), reader.u8(), reader.u8()];
  const kind = type & 3;
  const alphaBits = descriptor & 15;
  if (kind === kinds.indexed && (!hasPalette || bits !== 8 || paletteBits > 32)) fail('its TGA palette is not valid');

  const decode = (): Uint8Array => {
    reader.section = 'image data';
    reader.skip(idLength);
    const entryBytes = Math.ceil(paletteBits / 8);
    const entries = reader.bytes(hasPalette ? paletteLength * entryBytes : 0);
    const bytesPerPixel = Math.ceil(bits / 8);
    const rowBytes = width * bytesPerPixel;
    const packed = type & 8 ? decodeRuns(reader, width * height, bytesPerPixel) : reader.bytes(rowBytes * height);
    const masks = masksFor(bits, kind === kinds.grey, alphaBits);
    const data = unpackRows(packed, { width, height, bytesPerPixel, rowBytes, masks, bottomUp: !(descriptor & 0x20) });
    const pixels = wordsOf(data);
    if (kind === kinds.indexed) {
      const row = { width: paletteLength, height: 1, bytesPerPixel: entryBytes, rowBytes: 0, bottomUp: false };
      const palette = wordsOf(unpackRows(entries, { ...row, masks: masksFor(paletteBits, false, alphaBits) }));
      for (let i = 0; i < pixels.length; i++) pixels[i] = palette[data[i * 4] - firstIndex];
    }
    if (descriptor & 0x10) for (let y = 0; y < height; y++) pixels.subarray(y * width, (y + 1) * width).reverse();
    return alphaBits > 0 ? data : opaqueIfNoAlpha(data);
  };
  return { width, height, decode };
}

function decodeRuns(reader: ByteReader, pixelCount: number, bytesPerPixel: number): Uint8Array {
  const maxRun = 128;
  if (pixelCount / maxRun > reader.remaining) fail('truncated or damaged: it ends within its image data');
  const packed = new Uint8Array(pixelCount * bytesPerPixel);
  for (let at = 0; at < packed.length; ) {
    const header = reader.u8();
    const length = ((header & 127) + 1) * bytesPerPixel;
    const given = header & 128 ? bytesPerPixel : length;
    const from = reader.skip(given);
    for (let i = 0; i < given; i++) packed[at + i] = reader.view.getUint8(from + i);
    for (let i = given; i < length; i++) packed[at + i] = packed[at + i - bytesPerPixel];
    at += length;
  }
  return packed;
}
