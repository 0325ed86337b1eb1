import type { Vec3 } from '../data/vectors.ts';

/** From porcelain to dark brown: from rose to orange, and not grey. It only breaks ties, since skin may be any colour. */
export function isUsualSkin([red, green, blue]: Vec3): boolean {
  const chroma = red - Math.min(green, blue);
  const hue = (60 * (green - blue)) / chroma;
  return chroma > 0.03 * red && hue > -12 && hue < 46;
}

export function colorDistance(first: Vec3, second: Vec3): number {
  return Math.hypot(first[0] - second[0], first[1] - second[1], first[2] - second[2]);
}

/** Added to each channel, so that noise in a dark one is not a great change. */
const blackLevel = 0.1;

/**
 * Whether `color` is `paint` itself, or `paint` with some shade or flush. It goes by the ratios of their channels, and
 * so treats every tone alike. Shade darkens and reddens; white cloth is less red than skin, and blond hair less blue.
 * `slack` widens all of its limits.
 */
export function isShadeOf(color: ArrayLike<number>, paint: Vec3, slack = 1): boolean {
  const red = Math.log((color[0] + blackLevel) / (paint[0] + blackLevel)) / slack;
  const green = Math.log((color[1] + blackLevel) / (paint[1] + blackLevel)) / slack;
  const blue = Math.log((color[2] + blackLevel) / (paint[2] + blackLevel)) / slack;
  const [redder, yellower] = [red - green, green - blue];
  // The palest skin is all but white, and must keep most of what colour it has.
  const palest = Math.min(0.005 + 0.3 * (Math.max(...paint) - Math.min(...paint)), 0.025);
  return red > -0.2 && red < 0.1 && redder > -palest && redder < 0.13 && Math.abs(yellower - 0.3 * redder) < 0.055;
}
