import { ByteReader, hasText } from '../ByteReader.ts';
import { fail } from '../errors.ts';
import { inflate } from '../inflate.ts';
import { type OpenedImage, sampleAt, wordsOf } from './pixels.ts';
import { unfilter } from './pngFilters.ts';

interface Png {
  width: number;
  height: number;
  depth: number;
  channels: number;
  indexed: boolean;
  interlaced: boolean;
  palette?: Uint8Array;
  transparency?: Uint8Array;
  data: Uint8Array[];
}

const channelsByColorType: Record<number, number> = { 0: 1, 2: 3, 3: 1, 4: 2, 6: 4 };
/** First column, first row, column step and row step of each pass. */
const adam7 = [
  [0, 0, 8, 8],
  [4, 0, 8, 8],
  [0, 4, 4, 8],
  [2, 0, 4, 4],
  [0, 2, 2, 4],
  [1, 0, 2, 2],
  [0, 1, 1, 2],
];

export function openPng(bytes: Uint8Array): OpenedImage {
  const png = readChunks(bytes);
  return { width: png.width, height: png.height, decode: () => decode(png) };
}

function readChunks(bytes: Uint8Array): Png {
  const reader = new ByteReader(bytes);
  const bigEndian = (): number => reader.view.getUint32(reader.skip(4));
  reader.skip(16);
  const [width, height] = [bigEndian(), bigEndian()];
  const [depth, colorType, , , interlace] = reader.bytes(9);
  const channels = channelsByColorType[colorType];
  const indexed = colorType === 3;
  const depths = channels === 1 ? [1, 2, 4, 8, indexed ? 8 : 16] : [8, 16];
  if (!hasText(bytes, 'IHDR', 12) || !channels || !depths.includes(depth)) fail('its PNG header is damaged');
  const png: Png = { width, height, depth, channels, indexed, interlaced: interlace === 1, data: [] };
  reader.section = 'image data';
  while (reader.remaining >= 12) {
    const length = bigEndian();
    const type = String.fromCharCode(...reader.bytes(4));
    if (type === 'IEND') break;
    const chunk = reader.bytes(length);
    reader.skip(4);
    if (type === 'IDAT') png.data.push(chunk);
    else if (type === 'PLTE') png.palette = chunk;
    else if (type === 'tRNS') png.transparency = chunk;
  }
  if (indexed && !png.palette) fail('its palette is missing');
  return png;
}

async function decode(png: Png): Promise<Uint8Array> {
  const bits = png.depth * png.channels;
  const passes = (png.interlaced ? adam7 : [[0, 0, 1, 1]])
    .map(([left, top, stepX, stepY]) => {
      const width = Math.ceil((png.width - left) / stepX);
      const height = Math.ceil((png.height - top) / stepY);
      return { left, top, stepX, stepY, width, height, rowBytes: Math.ceil((width * bits) / 8) };
    })
    .filter(({ width, height }) => width > 0 && height > 0);
  const size = passes.reduce((sum, { rowBytes, height }) => sum + (rowBytes + 1) * height, 0);
  let filtered = await inflate(png.data, 'deflate', size);
  const images = passes.map(({ width, height, rowBytes }) => {
    const rgba = unfilter(filtered, rowBytes, height, Math.ceil(bits / 8), png.depth === 8 && png.channels >= 3);
    const pixels = rgba ? keyOut(png, rgba) : expand(png, filtered, width, height, rowBytes);
    filtered = filtered.subarray((rowBytes + 1) * height);
    return pixels;
  });
  if (!png.interlaced) return images[0];
  const whole = new Uint32Array(png.width * png.height);
  for (const [index, { left, top, stepX, stepY, width, height }] of passes.entries()) {
    const pass = wordsOf(images[index]);
    for (let y = 0; y < height; y++) {
      for (let x = 0; x < width; x++) whole[(top + y * stepY) * png.width + left + x * stepX] = pass[y * width + x];
    }
  }
  return new Uint8Array(whole.buffer);
}

/** An RGB image may name one colour as transparent. */
function keyOut({ channels, transparency: key }: Png, rgba: Uint8Array): Uint8Array {
  if (channels !== 3 || !key) return rgba;
  for (let i = 0; i < rgba.length; i += 4) {
    if (rgba[i] === key[1] && rgba[i + 1] === key[3] && rgba[i + 2] === key[5]) rgba[i + 3] = 0;
  }
  return rgba;
}

/** Palette, grey and 16-bit rows to RGBA. */
function expand(png: Png, rows: Uint8Array, width: number, height: number, rowBytes: number): Uint8Array {
  const { depth, channels, transparency: key } = png;
  const data = new Uint8Array(width * height * 4);
  if (channels === 1 && depth <= 8) {
    const colors = colorTable(png);
    const words = wordsOf(data);
    for (let y = 0; y < height; y++) {
      for (let x = 0; x < width; x++) words[y * width + x] = colors[sampleAt(rows, y * (rowBytes + 1) + 1, x, depth)];
    }
    return data;
  }
  const sampleBytes = depth / 8;
  const pixelBytes = channels * sampleBytes;
  const colorStep = channels >= 3 ? sampleBytes : 0;
  const byteAt = (at: number): number => (depth === 8 ? rows[at] : Math.round((rows[at] * 256 + rows[at + 1]) / 257));
  const isKey = (at: number): boolean => key?.length === pixelBytes && key.every((byte, i) => rows[at + i] === byte);
  for (let y = 0, to = 0; y < height; y++) {
    for (let x = 0, from = y * (rowBytes + 1) + 1; x < width; x++, from += pixelBytes, to += 4) {
      for (let channel = 0; channel < 3; channel++) data[to + channel] = byteAt(from + channel * colorStep);
      if (channels % 2 === 0) data[to + 3] = byteAt(from + pixelBytes - sampleBytes);
      else data[to + 3] = isKey(from) ? 0 : 255;
    }
  }
  return data;
}

function colorTable({ depth, indexed, palette, transparency }: Png): Uint32Array {
  const table = new Uint8Array(256 * 4);
  const max = 2 ** depth - 1;
  for (let i = 0; i <= max; i++) {
    if (indexed && palette) {
      table.set(palette.subarray(i * 3, i * 3 + 3), i * 4);
      table[i * 4 + 3] = transparency?.[i] ?? 255;
    } else {
      table.fill((i * 255) / max, i * 4, i * 4 + 3);
      table[i * 4 + 3] = transparency?.[1] === i ? 0 : 255;
    }
  }
  return wordsOf(table);
}
