export function clamp(value: number, min: number, max: number): number {
  return Math.min(Math.max(value, min), max);
}

/** The same angle, from -180 to 180. */
export function wrapDegrees(angle: number): number {
  return angle - 360 * Math.round(angle / 360);
}

/** Keeps saved looks and links short. */
export function rounded(value: number, digits = 4): number {
  return Number(value.toFixed(digits));
}
