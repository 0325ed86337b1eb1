import type { Image } from '@celkit/character';

/** Growing beyond this would cost more time and memory than the detail that it keeps is worth. */
const largestGrown = 2048;

/** The power of two for a side that WebGL 1 must repeat or mipmap. */
export function powerOfTwoFor(size: number): number {
  const above = 2 ** Math.ceil(Math.log2(size) - 0.2);
  return above <= largestGrown || above < 1.05 * size ? above : above / 2;
}

/** Mixes two RGBA texels by `share` of 256, two channels at a time. */
function mixTexels(a: number, b: number, share: number): number {
  const even = ((a & 0xff00ff) * (256 - share) + (b & 0xff00ff) * share + 0x800080) >>> 8;
  const odd = ((a >>> 8) & 0xff00ff) * (256 - share) + ((b >>> 8) & 0xff00ff) * share + 0x800080;
  return (even & 0xff00ff) | (odd & 0xff00ff00);
}

export function resample(image: Image, width: number, height: number, blend: boolean): Uint8Array {
  if (width === image.width && height === image.height) return image.data;
  const { buffer, byteOffset, length } = image.data.byteOffset % 4 ? image.data.slice() : image.data;
  const texels = new Int32Array(buffer, byteOffset, length / 4);
  // In 256ths of a texel.
  const place = (index: number, from: number, to: number): number => {
    const exact = Math.min(Math.max(((index + 0.5) * from) / to - 0.5, 0), from - 1);
    return blend ? Math.round(256 * exact) : 256 * Math.round(exact);
  };
  const columns = Int32Array.from({ length: width }, (_, x) => place(x, image.width, width));
  const resampled = new Int32Array(width * height);
  for (let y = 0, at = 0; y < height; y++) {
    const row = place(y, image.height, height);
    const top = (row >> 8) * image.width;
    const bottom = ((row + 255) >> 8) * image.width;
    for (let x = 0; x < width; x++) {
      const left = columns[x] >> 8;
      const right = (columns[x] + 255) >> 8;
      const upper = mixTexels(texels[top + left], texels[top + right], columns[x] & 255);
      const lower = mixTexels(texels[bottom + left], texels[bottom + right], columns[x] & 255);
      resampled[at++] = mixTexels(upper, lower, row & 255);
    }
  }
  return new Uint8Array(resampled.buffer);
}
