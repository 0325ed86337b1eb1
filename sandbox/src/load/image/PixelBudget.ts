import { freePixels, pixelsPerByte } from '@celkit/look';
import { checkLimit, fail } from '../errors.ts';
import { limits } from '../limits.ts';

/** The pixels of one model's images. Beyond a first allowance, they must be backed by the size of their files. */
export class PixelBudget {
  private allowed: number;
  /** Many of a GLB's images can be the same few bytes. */
  private readonly counted = new WeakMap<ArrayBufferLike, number>();

  /** `pixels` are those of images that are already loaded. */
  constructor(private pixels = 0) {
    this.allowed = pixels + freePixels;
  }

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
