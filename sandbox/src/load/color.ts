import type { Vec3 } from '@celkit/character';

export function clamp(value: number, min: number, max: number): number {
  return Math.min(Math.max(value, min), max);
}

export function linearFromSrgb(color: readonly number[]): Vec3 {
  const decode = (value: number): number => (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4);
  return [decode(color[0]), decode(color[1]), decode(color[2])];
}
