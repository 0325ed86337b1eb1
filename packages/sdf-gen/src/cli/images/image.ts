import type { Pixels } from '../../png/writePng.ts';

export interface Image extends Pixels {
  /** 256 RGBA colours that `data`, with one 8-bit channel, indexes. */
  palette?: Uint8Array;
  /** TGA and BMP writers often leave every fourth byte at zero when they mean no alpha at all. */
  alphaMayBeUnused?: boolean;
}

/** The same colours as RGB or RGBA, at the same depth. */
export function toColor(image: Image, channels: 3 | 4): Pixels {
  if (image.channels === channels) return image;
  const { data: source, width, height, bits, palette } = image;
  const size = bits / 8;
  const data = new Uint8Array(width * height * channels * size).fill(255);
  const sourceChannels = image.channels < 3 ? [0, 0, 0, 1] : [0, 1, 2, 3];
  for (let channel = 0; channel < channels; channel++) {
    if (palette) {
      for (let i = 0; i < source.length; i++) data[i * channels + channel] = palette[4 * source[i] + channel];
    } else if (sourceChannels[channel] < image.channels) {
      for (let byte = 0; byte < size; byte++) {
        let from = sourceChannels[channel] * size + byte;
        for (let to = channel * size + byte; to < data.length; to += channels * size, from += image.channels * size) {
          data[to] = source[from];
        }
      }
    }
  }
  return { data, width, height, channels, bits };
}

export function toEightBits(image: Image): Image {
  if (image.bits === 8) return image;
  const source = image.data;
  const data = new Uint8Array(source.length / 2);
  for (let i = 0; i < data.length; i++) data[i] = (256 * source[2 * i] + source[2 * i + 1] + 128) / 257;
  return { ...image, data, bits: 8 };
}

export function hasAlpha({ channels, palette }: Image): boolean {
  return palette ? palette.some((byte, i) => i % 4 === 3 && byte < 255) : channels % 2 === 0;
}

export function opaquePalette(): Uint8Array {
  return new Uint8Array(1024).map((_, i) => (i % 4 === 3 ? 255 : 0));
}

export function ignoreEmptyAlpha(rgba: Image['data']): void {
  for (let at = 3; at < rgba.length; at += 4) if (rgba[at] > 0) return;
  for (let at = 3; at < rgba.length; at += 4) rgba[at] = 255;
}
