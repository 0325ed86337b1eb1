import { wordsOf } from './bytes.ts';

/** Samples as a PNG holds them: interleaved, top row first, with the high byte of a 16-bit one first. */
export interface Raster {
  data: Uint8Array | Uint8ClampedArray;
  width: number;
  height: number;
  /** Grey, grey and alpha, RGB or RGBA. */
  channels: number;
  bits: 8 | 16;
  /** 256 RGBA colours that `data`, with one 8-bit channel, indexes. */
  palette?: Uint8Array;
  /** Doubts about a fourth channel: the decoder `added` it, or it is a `spare` byte that may be mere padding. */
  alpha?: 'added' | 'spare';
}

/** A file whose header has been read. Nothing large is allocated until `decode`. */
export interface OpenedImage {
  width: number;
  height: number;
  decode(): Raster | Promise<Raster>;
}

/** The same colours as RGB or RGBA, at the same depth. */
export function toColor(image: Raster, channels: 3 | 4): Raster {
  if (image.channels === channels) return image;
  const { data: source, width, height, bits, palette } = image;
  if (palette) {
    const [colors, words] = [wordsOf(palette), new Uint32Array(source.length)];
    for (let i = 0; i < source.length; i++) words[i] = colors[source[i]];
    return toColor({ data: new Uint8Array(words.buffer), width, height, channels: 4, bits }, channels);
  }
  const size = bits / 8;
  const data = new Uint8Array(width * height * channels * size).fill(255);
  const [fromStep, toStep] = [image.channels * size, channels * size];
  for (let byte = 0; byte < toStep; byte++) {
    const channel = (image.channels < 3 ? [0, 0, 0, 1] : [0, 1, 2, 3])[Math.floor(byte / size)];
    if (channel >= image.channels) continue;
    let from = channel * size + (byte % size);
    for (let to = byte; to < data.length; to += toStep, from += fromStep) data[to] = source[from];
  }
  return { data, width, height, channels, bits };
}

export function toEightBits(image: Raster): Raster {
  if (image.bits === 8) return image;
  const source = image.data;
  const data = new Uint8Array(source.length / 2);
  for (let i = 0; i < data.length; i++) data[i] = (256 * source[2 * i] + source[2 * i + 1] + 128) / 257;
  return { ...image, data, bits: 8 };
}

export function hasAlpha({ channels, palette, alpha }: Raster): boolean {
  return palette ? palette.some((byte, i) => i % 4 === 3 && byte < 255) : channels % 2 === 0 && alpha !== 'added';
}

/** Four bytes a pixel, which may be the image's own. A spare byte that is zero throughout becomes opaque. */
export function toRgba(image: Raster): Uint8Array {
  const { buffer, byteOffset, length } = toColor(toEightBits(image), 4).data;
  const data = new Uint8Array(buffer, byteOffset, length);
  if (image.alpha !== 'spare') return data;
  for (let at = 3; at < length; at += 4) if (data[at] > 0) return data;
  for (let at = 3; at < length; at += 4) data[at] = 255;
  return data;
}
