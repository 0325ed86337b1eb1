import { hasAlpha, imageFormatOf, type Raster, toEightBits, toRgba } from '@celkit/images';
import type { Mask } from '../images.ts';
import { flatten, type Paint, paintOf } from '../toMask.ts';
import { decodeImage } from './decodeImage.ts';

export interface PaintedMask extends Mask {
  /** What this image by itself seems painted with. Undefined if it is opaque. */
  paint?: Paint;
}

/** `setPaint` overrules the image's own evidence of what its transparent parts mean. */
export async function readMask(bytes: Uint8Array, path: string, setPaint?: Paint): Promise<PaintedMask> {
  const image = toEightBits(await decodeImage(bytes, path));
  const { data, width, height, palette } = image;
  if (palette) {
    const paint = hasAlpha(image) ? paintOf(palette, countUses(image)) : undefined;
    const greys = flatten(palette, setPaint ?? paint);
    if (greys.some((grey, index) => grey !== index)) lookUp(data, greys);
    return { data, width, height, paint };
  }
  if (image.channels === 1) return { data, width, height };
  // TGA writers often declare an alpha channel and leave it empty.
  const rgba = toRgba(imageFormatOf(bytes) === 'TGA' ? { ...image, alpha: 'spare' } : image);
  const paint = hasAlpha(image) ? paintOf(rgba) : undefined;
  return { data: flatten(rgba, setPaint ?? paint), width, height, paint };
}

function lookUp(data: Raster['data'], table: Uint8Array): void {
  for (let i = 0; i < data.length; i++) data[i] = table[data[i]];
}

function countUses({ data }: Raster): Uint32Array {
  const uses = new Uint32Array(256);
  for (let i = 0; i < data.length; i++) uses[data[i]]++;
  return uses;
}

/** A warning for a mask with no edge that is not plain black or white, and so was probably meant to have one. */
export function faintness({ data }: Mask, path: string): string | undefined {
  let least = 255;
  let most = 0;
  for (let i = 0; i < data.length; i++) {
    least = Math.min(least, data[i]);
    most = Math.max(most, data[i]);
  }
  if (most - least < 16 || (least < 128 && most >= 128)) return undefined;
  return `${path}: its brightness runs from ${least} to ${most} and never crosses 128, so it has no edge. Paint in black and white`;
}
