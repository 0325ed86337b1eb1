import { checkLimit, fail } from '../errors.ts';
import { limits } from '../limits.ts';

/** Eight images of 4096 × 4096, however well they pack. */
const freePixels = 2 ** 27;
/** Painted textures hold from 1 to about 20 pixels a byte, and a blank one thousands. */
const pixelsPerByte = 32;

/** The pixels of one model's images. Beyond a first allowance, they must be backed by the size of their files. */
export class PixelBudget {
  private pixels = 0;
  private allowed = freePixels;
  /** Many of a GLB's images can be the same few bytes. */
  private readonly counted = new WeakMap<ArrayBufferLike, number>();

  readonly reserve = (pixels: number, file: Uint8Array): void => {
    const before = this.counted.get(file.buffer) ?? 0;
    const after = Math.min(before + file.length, file.buffer.byteLength);
    this.counted.set(file.buffer, after);
    this.allowed += (after - before) * pixelsPerByte;
    const total = checkLimit(this.pixels + pixels, limits.modelPixels, 'pixels in one model');
    if (total > this.allowed)
      fail(`${total.toLocaleString('en')} pixels in one model are over the limit for so small a file`);
    this.pixels = total;
  };
}
