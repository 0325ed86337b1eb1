export { clamp } from '../../load/color.ts';

/** The same angle, from -180 to 180. */
export function wrapDegrees(angle: number): number {
  return angle - 360 * Math.round(angle / 360);
}

/** Keeps saved looks and links short. */
export function rounded(value: number, digits = 4): number {
  return Number(value.toFixed(digits));
}
