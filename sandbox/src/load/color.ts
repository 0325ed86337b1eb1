import type { Vec3 } from '@celkit/character';
import { decodeSrgb } from '@celkit/core';

export function clamp(value: number, min: number, max: number): number {
  return Math.min(Math.max(value, min), max);
}

export function linearFromSrgb(color: readonly number[]): Vec3 {
  return [decodeSrgb(color[0]), decodeSrgb(color[1]), decodeSrgb(color[2])];
}
