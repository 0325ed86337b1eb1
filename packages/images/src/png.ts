import { bytesAt, cutShort, viewOf } from './bytes.ts';
import { sampleAt } from './packed.ts';
import { readChunks } from './pngChunks.ts';
import { unfilter, unfilterPixels } from './pngFilters.ts';
import type { OpenedImage, Raster } from './raster.ts';

/** Gives exactly `size` bytes of a zlib stream, or throws. */
export type Inflate = (parts: Uint8Array[], size: number) => Uint8Array | Promise<Uint8Array>;

const PALETTE = 3;
const COLOR_TYPES: Record<number, { channels: number; depths: number[] } | undefined> = {
  0: { channels: 1, depths: [1, 2, 4, 8, 16] },
  2: { channels: 3, depths: [8, 16] },
  3: { channels: 1, depths: [1, 2, 4, 8] },
  4: { channels: 2, depths: [8, 16] },
  6: { channels: 4, depths: [8, 16] },
};
/** Each pass's first column and row, and its steps across and down. */
const ADAM7 = [
  [0, 0, 8, 8],
  [4, 0, 8, 8],
  [0, 4, 4, 8],
  [2, 0, 4, 4],
  [0, 2, 2, 4],
  [1, 0, 2, 2],
  [0, 1, 1, 2],
];

export function openPng(bytes: Uint8Array, inflate: Inflate): OpenedImage {
  const header = viewOf(bytesAt(bytes, 16, 17));
  const [width, height] = [header.getUint32(0), header.getUint32(4)];
  const [depth, colorType, , , interlaced] = bytes.subarray(24, 29);
  const chunks = readChunks(bytes, true);
  const format = COLOR_TYPES[colorType];
  if (chunks[0]?.type !== 'IHDR' || !format?.depths.includes(depth)) throw new Error('its PNG header is damaged');
  const { channels } = format;
  const named = (name: string): Uint8Array[] => chunks.filter(({ type }) => type === name).map(({ data }) => data);

  const decode = async (): Promise<Raster> => {
    const [[colors], [transparency], packed] = [named('PLTE'), named('tRNS'), named('IDAT')];
    if (packed.length === 0) cutShort();
    if (colorType === PALETTE && !colors) throw new Error('its palette is missing');
    const passes = passesOf(width, height, depth * channels, interlaced === 1);
    const size = passes.reduce((sum, { rows, rowBytes }) => sum + rows * (rowBytes + 1), 0);
    const raw = await inflate(packed, size);
    const isPlain = interlaced !== 1 && depth >= 8;
    if (isPlain && depth === 8 && channels >= 3 && !transparency) {
      const data = unfilterPixels(raw, width, height, channels);
      return { data, width, height, channels: 4, bits: 8, alpha: channels === 3 ? 'added' : undefined };
    }
    const data = isPlain
      ? unfilter(raw, passes[0].rowBytes, height, (depth * channels) / 8)
      : gather(raw, passes, width, height, depth * channels);
    const image: Raster = { data, width, height, channels, bits: depth === 16 ? 16 : 8 };
    if (colorType === PALETTE) return { ...image, palette: colorPalette(colors, transparency) };
    if (depth < 8) return { ...image, palette: greyPalette(depth, transparency) };
    return transparency && channels % 2 === 1 ? withColorKey(image, transparency) : image;
  };
  return { width, height, decode };
}

type Pass = Record<'left' | 'top' | 'across' | 'down' | 'rows' | 'rowBytes', number>;

function passesOf(width: number, height: number, pixelBits: number, interlaced: boolean): Pass[] {
  return (interlaced ? ADAM7 : [[0, 0, 1, 1]])
    .filter(([left, top]) => left < width && top < height)
    .map(([left, top, across, down]) => {
      const rowBytes = Math.ceil((Math.ceil((width - left) / across) * pixelBits) / 8);
      return { left, top, across, down, rowBytes, rows: Math.ceil((height - top) / down) };
    });
}

/** Puts interlaced or tightly packed pixels in their places, a byte or more each. */
function gather(raw: Uint8Array, passes: Pass[], width: number, height: number, pixelBits: number): Uint8Array {
  const size = Math.ceil(pixelBits / 8);
  const data = new Uint8Array(width * height * size);
  let start = 0;
  for (const { left, top, across, down, rows, rowBytes } of passes) {
    const pass = unfilter(raw.subarray(start), rowBytes, rows, size);
    for (let y = top, row = 0; y < height; y += down, row += rowBytes) {
      for (let x = left, i = 0; x < width; x += across, i++) {
        const to = (y * width + x) * size;
        if (pixelBits < 8) data[to] = sampleAt(pass, row, i, pixelBits);
        else for (let byte = 0; byte < size; byte++) data[to + byte] = pass[row + i * size + byte];
      }
    }
    start += rows * (rowBytes + 1);
  }
  return data;
}

function colorPalette(colors: Uint8Array, alphas: Uint8Array | undefined): Uint8Array {
  return new Uint8Array(1024).map((_, i) => (i % 4 === 3 ? (alphas?.[i >> 2] ?? 255) : colors[i - (i >> 2)]));
}

function greyPalette(depth: number, key: Uint8Array | undefined): Uint8Array {
  const step = 255 / ((1 << depth) - 1);
  return new Uint8Array(1024).map((_, i) => (i % 4 < 3 ? (i >> 2) * step : key?.[1] === i >> 2 ? 0 : 255));
}

/** Turns the one colour that a tRNS chunk makes transparent into an alpha channel. */
function withColorKey(image: Raster, wideKey: Uint8Array): Raster {
  const size = image.bits / 8;
  const step = image.channels * size;
  const key = size === 2 ? wideKey : wideKey.filter((_, i) => i % 2 === 1);
  const data = new Uint8Array((image.data.length / step) * (step + size));
  for (let from = 0, to = 0; to < data.length; ) {
    let alpha = 0;
    for (let byte = 0; byte < step; byte++) {
      if (image.data[from] !== key[byte]) alpha = 255;
      data[to++] = image.data[from++];
    }
    for (let byte = 0; byte < size; byte++) data[to++] = alpha;
  }
  return { ...image, data, channels: image.channels + 1 };
}
