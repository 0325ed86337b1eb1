import type { Vec3, Vec4 } from '@celkit/character';

export type { Vec3, Vec4 };
export type Vec2 = [number, number];
/** 1 is the character's left, which is +X. */
export type Side = 1 | -1;

export const sides: Side[] = [1, -1];
export const turn = 2 * Math.PI;

export const radians = (degrees: number): number => (degrees * Math.PI) / 180;
export const mix = (from: number, to: number, share: number): number => from + (to - from) * share;
export const saturate = (value: number): number => Math.min(Math.max(value, 0), 1);

/** Also runs backwards, where `from` is above `to`. */
export function smoothstep(from: number, to: number, value: number): number {
  const t = saturate((value - from) / (to - from));
  return t * t * (3 - 2 * t);
}

/** A bell that is 1 at `centre` and about a third at `width` from it. */
export const bell = (value: number, centre: number, width: number): number =>
  Math.exp(-(((value - centre) / width) ** 2));

export const add = (a: Vec3, b: Vec3): Vec3 => [a[0] + b[0], a[1] + b[1], a[2] + b[2]];
export const subtract = (a: Vec3, b: Vec3): Vec3 => [a[0] - b[0], a[1] - b[1], a[2] - b[2]];
export const dot = (a: Vec3, b: Vec3): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
export const length = (a: Vec3): number => Math.sqrt(dot(a, a));

export function move(from: Vec3, direction: Vec3, distance: number): Vec3 {
  return [from[0] + direction[0] * distance, from[1] + direction[1] * distance, from[2] + direction[2] * distance];
}

export function between(a: Vec3, b: Vec3, share: number): Vec3 {
  return [mix(a[0], b[0], share), mix(a[1], b[1], share), mix(a[2], b[2], share)];
}

export function cross(a: Vec3, b: Vec3): Vec3 {
  return [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
}

export function normalise(a: Vec3): Vec3 {
  const size = length(a);
  return size > 0 ? [a[0] / size, a[1] / size, a[2] / size] : [0, 1, 0];
}

/** Carries a point from a part's own space into the character's. */
export type Placement = (local: Vec3) => Vec3;

/** A placement whose +Y is `up` and whose +Z is as near to `forward` as it can be. */
export function place(origin: Vec3, up: Vec3, forward: Vec3, scale = 1): Placement {
  const y = normalise(up);
  const x = normalise(cross(y, forward));
  const z = cross(x, y);
  return (local) => move(move(move(origin, x, local[0] * scale), y, local[1] * scale), z, local[2] * scale);
}

/** A placement whose +Z is `forward`, for things pinned to a surface. */
export function pin(origin: Vec3, forward: Vec3, scale = 1, up: Vec3 = [0, 1, 0]): Placement {
  return place(origin, cross(forward, cross(up, forward)), forward, scale);
}

export const shifted =
  (placement: Placement, offset: Vec3): Placement =>
  (local) =>
    placement(add(local, offset));

export const placeDirection = (placement: Placement, direction: Vec3): Vec3 =>
  normalise(subtract(placement(direction), placement([0, 0, 0])));
