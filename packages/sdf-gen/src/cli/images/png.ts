import { inflateSync } from 'node:zlib';
import { checkSize } from '../../images.ts';
import { type Chunk, readChunks, viewOf } from '../../png/chunks.ts';
import { type Image, opaquePalette } from './image.ts';

// PNGs are read here because loading sharp takes longer than a whole merge, and because --into must keep every byte.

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

export function decodePng(bytes: Uint8Array): Image {
  if (bytes.length < 33) throw new Error('the PNG is cut short');
  const width = viewOf(bytes).getUint32(16);
  const height = viewOf(bytes).getUint32(20);
  checkSize(width, height);
  const chunks = readChunks(bytes);
  const [depth, colorType, , , interlaced] = bytes.subarray(24, 29);
  const format = COLOR_TYPES[colorType];
  if (chunks[0]?.type !== 'IHDR' || !format?.depths.includes(depth)) throw new Error("the PNG's header is damaged");
  const { channels } = format;
  const pixelBytes = Math.ceil((channels * depth) / 8);

  const passes = (interlaced ? ADAM7 : [[0, 0, 1, 1]])
    .filter(([left, top]) => left < width && top < height)
    .map(([left, top, across, down]) => {
      const stride = Math.ceil((Math.ceil((width - left) / across) * channels * depth) / 8);
      return { left, top, across, down, stride, length: (stride + 1) * Math.ceil((height - top) / down) };
    });
  const raw = inflate(
    chunks,
    passes.reduce((sum, pass) => sum + pass.length, 0),
  );
  const isPlain = !interlaced && depth >= 8;
  // Plain rows only lose their filter bytes, so they close up in place.
  const data = isPlain ? raw.subarray(0, width * height * pixelBytes) : new Uint8Array(width * height * pixelBytes);
  let at = 0;
  for (const { left, top, across, down, stride } of passes) {
    const above = new Uint8Array(stride);
    for (let y = top; y < height; y += down, at += stride + 1) {
      const row = raw.subarray(at + 1, at + 1 + stride);
      unfilter(raw[at], row, above, pixelBytes);
      above.set(row);
      if (isPlain) data.set(above, y * stride);
      else
        scatter(
          row,
          depth * channels,
          data.subarray(y * width * pixelBytes, (y + 1) * width * pixelBytes),
          left,
          across,
        );
    }
  }

  const image: Image = { data, width, height, channels, bits: depth === 16 ? 16 : 8 };
  const transparency = chunks.find((chunk) => chunk.type === 'tRNS')?.data;
  if (colorType === PALETTE) return { ...image, palette: readPalette(chunks, transparency) };
  if (depth < 8) return { ...image, palette: greyPalette(depth, transparency) };
  return transparency && channels % 2 === 1 ? withColorKey(image, transparency) : image;
}

function inflate(chunks: Chunk[], length: number): Uint8Array {
  const packed = Buffer.concat(chunks.filter((chunk) => chunk.type === 'IDAT').map((chunk) => chunk.data));
  try {
    // Deflate packs 1032 to 1 at best, so a header that promises more is refused unread.
    if (packed.length * 1032 >= length) {
      const raw = inflateSync(packed, { chunkSize: length + 64, maxOutputLength: length + 64 });
      if (raw.length >= length) return new Uint8Array(raw.buffer, raw.byteOffset, length);
    }
  } catch {
    // Reported below: zlib's own words would not help.
  }
  throw new Error("the PNG's pixels are damaged or cut short");
}

function unfilter(filter: number, row: Uint8Array, above: Uint8Array, step: number): void {
  const { length } = row;
  if (filter === 1) for (let i = step; i < length; i++) row[i] += row[i - step];
  else if (filter === 2) for (let i = 0; i < length; i++) row[i] += above[i];
  else if (filter === 3) for (let i = 0; i < length; i++) row[i] += ((i < step ? 0 : row[i - step]) + above[i]) >> 1;
  else if (filter === 4) {
    for (let i = 0; i < step; i++) row[i] += above[i];
    for (let i = step; i < length; i++) row[i] += paeth(row[i - step], above[i], above[i - step]);
  } else if (filter !== 0) throw new Error("the PNG's pixels are damaged");
}

function paeth(left: number, up: number, corner: number): number {
  const fromLeft = Math.abs(up - corner);
  const fromUp = Math.abs(left - corner);
  const fromCorner = Math.abs(left + up - 2 * corner);
  if (fromLeft <= fromUp && fromLeft <= fromCorner) return left;
  return fromUp <= fromCorner ? up : corner;
}

/** Spreads a packed row over every `across`-th pixel of `out`, a byte or more each. */
function scatter(row: Uint8Array, pixelBits: number, out: Uint8Array, left: number, across: number): void {
  const size = Math.ceil(pixelBits / 8);
  for (let to = left * size, bit = 0; to < out.length; to += across * size, bit += pixelBits) {
    if (pixelBits < 8) out[to] = (row[bit >> 3] >> (8 - pixelBits - (bit & 7))) & ((1 << pixelBits) - 1);
    else for (let byte = 0; byte < size; byte++) out[to + byte] = row[(bit >> 3) + byte];
  }
}

function readPalette(chunks: Chunk[], alphas: Uint8Array | undefined): Uint8Array {
  const colors = chunks.find((chunk) => chunk.type === 'PLTE')?.data;
  if (!colors) throw new Error("the PNG's palette is missing");
  const palette = opaquePalette();
  for (let i = 0; i < Math.min(Math.floor(colors.length / 3), 256); i++) {
    palette.set([...colors.subarray(3 * i, 3 * i + 3), alphas?.[i] ?? 255], 4 * i);
  }
  return palette;
}

function greyPalette(depth: number, key: Uint8Array | undefined): Uint8Array {
  const palette = opaquePalette();
  const top = (1 << depth) - 1;
  for (let level = 0; level <= top; level++) {
    palette.fill((255 * level) / top, 4 * level, 4 * level + 3);
    if (key?.[1] === level) palette[4 * level + 3] = 0;
  }
  return palette;
}

/** Turns the one colour that a tRNS chunk makes transparent into an alpha channel. */
function withColorKey(image: Image, wideKey: Uint8Array): Image {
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
