import type { Image } from '../data/character.ts';

export const side = 128;

const thumbnails = new WeakMap<Uint8Array, Uint8Array>();

/** RGBA of `side` × `side` texels. They are picked, not averaged, so a map's exact levels survive. */
export function thumbnailOf({ width, height, data }: Image): Uint8Array {
  let texels = thumbnails.get(data);
  if (texels) return texels;
  texels = new Uint8Array(side * side * 4);
  for (let y = 0, to = 0; y < side; y++) {
    const row = Math.floor(((y + 0.5) * height) / side) * width;
    for (let x = 0; x < side; x++) {
      const from = (row + Math.floor(((x + 0.5) * width) / side)) * 4;
      for (let channel = 0; channel < 4; channel++) texels[to++] = data[from + channel];
    }
  }
  thumbnails.set(data, texels);
  return texels;
}

export type TexelTest = (red: number, green: number, blue: number, alpha: number) => boolean;

export function shareOfTexels(texels: Uint8Array, test: TexelTest): number {
  let count = 0;
  for (let at = 0; at < texels.length; at += 4)
    if (test(texels[at], texels[at + 1], texels[at + 2], texels[at + 3])) count++;
  return (4 * count) / texels.length;
}

/** The offset in `data` of the texel at a UV, which repeats. */
export function texelAt({ width, height }: Image, u: number, v: number): number {
  const x = Math.floor((u - Math.floor(u)) * width);
  const y = Math.floor((v - Math.floor(v)) * height);
  return (Math.min(y, height - 1) * width + Math.min(x, width - 1)) * 4;
}

/** The sum of two texels' differences in their first `channels`. */
export function difference(data: Uint8Array, first: number, second: number, channels = 3): number {
  let sum = 0;
  for (let channel = 0; channel < channels; channel++) sum += Math.abs(data[first + channel] - data[second + channel]);
  return sum;
}

/** Pearson's, from -1 to 1; 0 if either list is constant. */
export function correlation(first: ArrayLike<number>, second: ArrayLike<number>, weights?: number[]): number {
  let [count, a, b, aa, bb, ab] = [0, 0, 0, 0, 0, 0];
  for (let at = 0; at < first.length; at++) {
    const weight = weights ? weights[at] : 1;
    // Measured from the first, so that a constant list sums to exactly 0.
    const x = first[at] - first[0];
    const y = second[at] - second[0];
    count += weight;
    a += weight * x;
    b += weight * y;
    aa += weight * x * x;
    bb += weight * y * y;
    ab += weight * x * y;
  }
  const spread = (count * aa - a * a) * (count * bb - b * b);
  return spread > 0 ? (count * ab - a * b) / Math.sqrt(spread) : 0;
}
