import type { Image } from '../data/character.ts';
import { faceSlope, thresholdChannel } from './faceSide.ts';
import type { MapKind } from './mapNames.ts';
import { difference, shareOfTexels, side, type TexelTest, thumbnailOf } from './thumbnail.ts';

/** Wide enough for the noise of block compression. */
const slack = 12;
const isOff = (value: number): boolean => value < slack;
const isMask = (value: number): boolean => value < slack || value > 255 - slack;
const isMiddle = (value: number): boolean => Math.abs(value - 128) < slack;
const isGrey: TexelTest = (r, g, b) => Math.abs(r - g) < slack && Math.abs(g - b) < slack;
/** A light map's usual shadow bias is 100 in Star Rail and 128 in Genshin. */
const isNeutralBias = (green: number): boolean => Math.abs(green - 100) < 7 || Math.abs(green - 128) < 7;

/** The kind of shading map that an image looks like. A colour texture is none. */
export function mapKindOfContent(image: Image): MapKind | undefined {
  const { width, height } = image;
  const texels = thumbnailOf(image);
  if (height <= 32) return width >= 4 * height && width >= 64 ? rampKind(texels) : undefined;
  const share = (test: TexelTest): number => shareOfTexels(texels, test);
  const grey = share(isGrey);
  const masks = share((r, g, b) => isMask(r) && isMask(g) && isMask(b));
  const opaque = share((_r, _g, _b, a) => a > 255 - slack);

  const flat = share((r, g, b) => isMiddle(r) && isMiddle(g) && (b > 230 || b < 40));
  const leans = (channel: number): number =>
    share((...texel) => texel[channel] > 140) - share((...texel) => texel[channel] < 116);
  if (flat > 0.25 && share((_r, g) => isOff(g)) < 0.02 && Math.hypot(leans(0), leans(1)) < 0.15) return 'normal';

  // Green is the neutral bias wherever it is not painted to always or never shadow.
  const neutral = share((r, g, b, a) => isNeutralBias(g) && !isGrey(r, g, b, a));
  const isLevelled = neutral > Math.max(0.1, 0.45 * share((_r, g) => !isMask(g)));
  const isData = share((r, _g, b) => isOff(b) || isOff(r)) > 0.25 || opaque < 0.9;
  if (isLevelled && isData && changeTo(texels, (x, y) => y * side + (x ^ 1)) > 2) return 'light';

  const channel = thresholdChannel(image);
  // A plain gradient has no outline of a face: its top is like its middle.
  const hasOutline = changeTo(texels, (x, y) => (y >> 4) * side + x) > 25;
  if ((grey > 0.98 || (channel === 3 && masks > 0.7)) && hasOutline && Math.abs(faceSlope(image, channel)) > 0.75)
    return 'face';

  const isSymmetric = changeTo(texels, (x, y) => y * side + side - 1 - x) < 25;
  if (isSymmetric && share((r, g, b) => b > 243 && Math.abs(r - g) < slack && isMask(r)) > 0.9) {
    return grey < 0.95 && opaque < 0.5 ? 'alwaysLit' : undefined;
  }
  const blush = share((r, g) => r > 60 || g > 60);
  if (isSymmetric && opaque > 0.98 && blush > 0.002 && share((r, g) => isOff(r) && isOff(g)) > 0.8 && grey < 0.95)
    return 'expression';
  const centre = (side * side + side) * 2;
  if (isSymmetric && width <= 512 && width === height && grey > 0.98 && texels[centre] > texels[0] + 30) return 'metal';
  const weave = changeTo(texels, (x, y) => y * side + (x ^ 1), 2);
  return share((r) => isMask(r)) > 0.85 && share((r, g, b) => isOff(r) && isOff(g) && !isOff(b)) > 0.2 && weave > 8
    ? 'stockings'
    : undefined;
}

/** The mean difference between each texel and another, in all channels or in one. */
function changeTo(texels: Uint8Array, other: (x: number, y: number) => number, only?: number): number {
  let sum = 0;
  for (let at = 0; at < side * side; at++) {
    const first = only ?? 0;
    sum += difference(texels, at * 4 + first, other(at % side, Math.floor(at / side)) * 4 + first, only ? 1 : 4);
  }
  return sum / side ** 2;
}

/** Each row of a ramp is smooth and ends lighter than it begins. That of metal's highlight begins in black. */
function rampKind(texels: Uint8Array): MapKind | undefined {
  let [left, right] = [0, 0];
  for (let row = 0; row < texels.length; row += side * 4) {
    left += texels[row + 1] / side;
    right += texels[row + side * 4 - 3] / side;
  }
  if (right < left + 8 || changeTo(texels, (x, y) => y * side + (x ^ 1)) > 12) return undefined;
  return left < 30 ? 'metalRamp' : right > 200 ? 'ramp' : undefined;
}

/**
 * From a few rows of an image, whether the rest is worth decoding: 2 if they have a light map's levels, 1 if they are
 * black, masks or flat normals, as other maps' margins are, and otherwise 0.
 */
export function mapPromise({ data }: Pick<Image, 'data'>): 0 | 1 | 2 {
  if (shareOfTexels(data, (_r, g) => isMask(g) || isNeutralBias(g)) < 0.5) return 0;
  if (shareOfTexels(data, (r, g, b) => isNeutralBias(g) && isOff(b) && !isMiddle(r)) > 0.05) return 2;
  return shareOfTexels(data, (r, g, b) => isOff(Math.min(r, g, b)) || (isNeutralBias(g) && Math.abs(r - b) > slack)) >
    0.3
    ? 1
    : 0;
}
