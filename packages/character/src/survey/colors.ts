import type { Vec3 } from '../data/vectors.ts';

/** In degrees, for a colour whose strongest channel is red. */
function warmHue(red: number, green: number, blue: number): number {
  return (60 * (green - blue)) / (red - Math.min(green, blue));
}

/** From porcelain to dark brown: hues from rose to orange, neither grey nor vivid. */
export function isSkinColor(red: number, green: number, blue: number): boolean {
  const chroma = red - Math.min(green, blue);
  const hue = warmHue(red, green, blue);
  return red > 0.3 && chroma > 0.03 * red && chroma < 0.62 * red && hue > -12 && hue < 46;
}

export function colorDistance(first: Vec3, second: Vec3): number {
  return Math.hypot(first[0] - second[0], first[1] - second[1], first[2] - second[2]);
}

/** Painted shading makes skin darker, but keeps its hue; blond hair is as near in colour, and does not. */
export function areAlike(first: Vec3, second: Vec3): boolean {
  const distance = colorDistance(first, second);
  return distance < 0.16 || (distance < 0.28 && Math.abs(warmHue(...first) - warmHue(...second)) < 9);
}

/** Stricter than `areAlike`, for where only colour speaks: cream cloth and pale hair are near, but not in hue. */
export function isSameSkin(color: Vec3, skin: Vec3): boolean {
  const distance = colorDistance(color, skin);
  if (!isSkinColor(...skin)) return distance < 0.08;
  const saturation = ([red, green, blue]: Vec3): number => 1.04 - Math.min(green, blue) / red;
  const ratio = saturation(color) / saturation(skin);
  const turn = Math.abs(warmHue(...color) - warmHue(...skin));
  return distance < 0.3 && isSkinColor(...color) && ratio > 0.65 && ratio < 2 && turn < 11;
}
