import { bytesAt, viewOf, wordsOf } from './bytes.ts';
import { type ChannelMasks, unpackRows } from './packed.ts';
import type { OpenedImage, Raster } from './raster.ts';

type BlockFormat = 'bc1' | 'bc2' | 'bc3' | 'bc4' | 'bc5';
type Layout = BlockFormat | { bytesPerPixel: number; masks: ChannelMasks };

const flags = { alpha: 0x3, fourCc: 0x4, luminance: 0x20000 };

/** Each with the four-character codes and the DXGI numbers that mean it. */
const layouts: [Layout, (string | number)[]][] = [
  ['bc1', ['DXT1', 70, 71, 72]],
  ['bc2', ['DXT2', 'DXT3', 73, 74, 75]],
  ['bc3', ['DXT4', 'DXT5', 76, 77, 78]],
  ['bc4', ['ATI1', 'BC4U', 79, 80]],
  ['bc5', ['ATI2', 'BC5U', 82, 83]],
  [{ bytesPerPixel: 4, masks: [0xff, 0xff00, 0xff0000, 0xff000000] }, [27, 28, 29]],
  [{ bytesPerPixel: 4, masks: [0xff0000, 0xff00, 0xff, 0xff000000] }, [87, 90, 91]],
  [{ bytesPerPixel: 4, masks: [0xff0000, 0xff00, 0xff, 0] }, [88, 92, 93]],
];

/** Reads the largest mipmap of the first surface. */
export function openDds(bytes: Uint8Array): OpenedImage {
  const header = viewOf(bytesAt(bytes, 0, 128));
  const [height, width] = [header.getUint32(12, true), header.getUint32(16, true)];
  const fourCc = String.fromCharCode(...bytes.subarray(84, 88));
  const dxgi = fourCc === 'DX10' ? viewOf(bytesAt(bytes, 128, 20)).getUint32(0, true) : undefined;
  const layout = readLayout(header, dxgi ?? fourCc);
  const rest = bytes.subarray(dxgi === undefined ? 128 : 148);
  const readPixels = (): Uint8Array => {
    if (typeof layout === 'string') return decodeBlocks(rest, layout, width, height);
    const rowBytes = width * layout.bytesPerPixel;
    return unpackRows(bytesAt(rest, 0, rowBytes * height), { ...layout, width, height, rowBytes, bottomUp: false });
  };
  return { width, height, decode: (): Raster => ({ data: readPixels(), width, height, channels: 4, bits: 8 }) };
}

function readLayout(header: DataView, code: string | number): Layout {
  const [formatFlags, bits, red, green, blue, alpha] = [80, 88, 92, 96, 100, 104].map((at) =>
    header.getUint32(at, true),
  );
  if (!(formatFlags & flags.fourCc)) {
    if (![8, 16, 24, 32].includes(bits)) throw new Error(`DDS with ${bits} bits a pixel is not supported`);
    const color = formatFlags & flags.luminance ? ([red, red, red] as const) : ([red, green, blue] as const);
    return { bytesPerPixel: bits / 8, masks: [...color, formatFlags & flags.alpha ? alpha : 0] };
  }
  const layout = layouts.find(([, codes]) => codes.includes(code))?.[0];
  if (layout) return layout;
  throw new Error(`DDS format "${String(code).replace(/\W/g, ' ')}" is not supported; save it as PNG or DXT5`);
}

function decodeBlocks(bytes: Uint8Array, format: BlockFormat, width: number, height: number): Uint8Array {
  const blockBytes = format === 'bc1' || format === 'bc4' ? 8 : 16;
  const source = viewOf(bytesAt(bytes, 0, Math.ceil(width / 4) * Math.ceil(height / 4) * blockBytes));
  const pixels = new Uint32Array(width * height);
  const block = new Uint8Array(64);
  const blockPixels = wordsOf(block);
  for (let top = 0, at = 0; top < height; top += 4) {
    for (let left = 0; left < width; left += 4, at += blockBytes) {
      decodeBlock(source, at, format, block, blockPixels);
      for (let y = 0; y < 4 && top + y < height; y++) {
        for (let x = 0; x < 4 && left + x < width; x++) pixels[(top + y) * width + left + x] = blockPixels[y * 4 + x];
      }
    }
  }
  return new Uint8Array(pixels.buffer);
}

function decodeBlock(source: DataView, at: number, format: BlockFormat, block: Uint8Array, pixels: Uint32Array): void {
  if (format === 'bc4' || format === 'bc5') {
    block.fill(255);
    decodeChannel(source, at, block, 0);
    decodeChannel(source, format === 'bc5' ? at + 8 : at, block, 1);
    // BC5 holds normal maps, for which a full blue is close to the missing third axis.
    if (format === 'bc4') decodeChannel(source, at, block, 2);
    return;
  }
  decodeColors(source, format === 'bc1' ? at : at + 8, format === 'bc1', pixels);
  if (format === 'bc3') decodeChannel(source, at, block, 3);
  if (format === 'bc2') {
    for (let i = 0; i < 16; i++) block[i * 4 + 3] = ((source.getUint8(at + (i >> 1)) >> ((i & 1) * 4)) & 15) * 17;
  }
}

const palette = new Uint8Array(16);
const paletteColors = wordsOf(palette);
const levels = new Uint8Array(8);

function decodeColors(source: DataView, at: number, mayCutOut: boolean, pixels: Uint32Array): void {
  for (let end = 0; end < 2; end++) {
    const color = source.getUint16(at + end * 2, true);
    palette[end * 4] = ((color >> 11) * 33) >> 2;
    palette[end * 4 + 1] = (((color >> 5) & 63) * 65) >> 4;
    palette[end * 4 + 2] = ((color & 31) * 33) >> 2;
    palette[end * 4 + 3] = 255;
  }
  const cutOut = mayCutOut && source.getUint16(at, true) <= source.getUint16(at + 2, true);
  for (let channel = 0; channel < 4; channel++) {
    const first = palette[channel];
    const second = palette[4 + channel];
    palette[8 + channel] = cutOut ? (first + second) / 2 : (2 * first + second) / 3;
    palette[12 + channel] = cutOut ? 0 : (first + 2 * second) / 3;
  }
  const choices = source.getUint32(at + 4, true);
  for (let i = 0; i < 16; i++) pixels[i] = paletteColors[(choices >>> (i * 2)) & 3];
}

function decodeChannel(source: DataView, at: number, block: Uint8Array, channel: number): void {
  const first = source.getUint8(at);
  const second = source.getUint8(at + 1);
  const steps = first > second ? 7 : 5;
  levels[0] = first;
  levels[1] = second;
  levels[6] = 0;
  levels[7] = 255;
  for (let step = 1; step < steps; step++) levels[step + 1] = ((steps - step) * first + step * second) / steps;
  for (let half = 0; half < 2; half++) {
    const choices = source.getUint32(at + 1 + half * 3, true) >>> 8;
    for (let i = 0; i < 8; i++) block[(half * 8 + i) * 4 + channel] = levels[(choices >> (i * 3)) & 7];
  }
}
