import { checkSize, type Mask, type RgbaImage } from './images.ts';

/** What an image with transparency was painted with. `none` is an empty layer. */
export type Paint = 'light' | 'dark' | 'none';

/** The weights add up to 256, so that greys keep their value. */
function brightness(rgba: RgbaImage['data'], at: number): number {
  return (54 * rgba[at] + 183 * rgba[at + 1] + 19 * rgba[at + 2] + 128) >> 8;
}

/** Undefined for an opaque image. `uses` counts each colour of a palette. */
export function paintOf(rgba: RgbaImage['data'], uses?: Uint32Array): Paint | undefined {
  let clear = 0;
  let painted = 0;
  let light = 0;
  for (let at = 0; at < rgba.length; at += 4) {
    const count = uses ? uses[at >> 2] : 1;
    if (rgba[at + 3] < 128) clear += count;
    else {
      painted += count;
      if (brightness(rgba, at) >= 128) light += count;
    }
  }
  if (clear === 0) return undefined;
  if (painted === 0) return 'none';
  // A stray light speck among dark strokes must not turn the whole ground black.
  return light > 0.002 * painted ? 'light' : 'dark';
}

/** Brightness over the ground that shows the paint: white under dark strokes, black under any others. */
export function flatten(rgba: RgbaImage['data'], paint: Paint | undefined): Uint8Array {
  const ground = paint === 'dark' ? 255 : 0;
  const grey = new Uint8Array(rgba.length / 4);
  for (let i = 0; i < grey.length; i++) {
    const alpha = rgba[4 * i + 3];
    const value = brightness(rgba, 4 * i);
    grey[i] = alpha === 255 ? value : (value * alpha + ground * (255 - alpha)) / 255 + 0.5;
  }
  return grey;
}

/** An RGBA image as a mask. On a transparent layer, light strokes are the lit area and dark ones the shadow. */
export function toMask({ data, width, height }: RgbaImage): Mask {
  checkSize(width, height, 'image');
  if (data.length !== width * height * 4) {
    throw new RangeError(`image: ${width}×${height} needs ${width * height * 4} bytes of RGBA, not ${data.length}`);
  }
  return { data: flatten(data, paintOf(data)), width, height };
}
