import type { Vec3 } from '@celkit/character';
import { luminance } from './tints.ts';

/** One light, as it arrives at a character. */
export interface Arrival {
  /** A unit vector. */
  toLight: Vec3;
  /** Linear, as a white surface that faced it would show it. */
  color: Vec3;
  /** Multiplies its brightness in the contest for the key. */
  priority: number;
  /** The most of it that the key may take: 0 for a lamp whose pool is smaller than what it lights. */
  reach: number;
  /** Set by `blendKey`: the share of it that the key has taken. The rest is to be added in bands. */
  taken: number;
  /** Set by `blendKey`: its part in the key's direction. */
  weight: number;
}

export interface Key<Light extends Arrival> {
  toLight: Vec3;
  color: Vec3;
  /** The two that it has taken light from, strongest first. */
  lights: Light[];
}

/**
 * One key from many lights, which changes as smoothly as they do. The strongest leads by a high power, so that a fill
 * light hardly turns it. `fallback` counts only for the direction, and holds where lights are absent or cancel.
 */
export function blendKey<Light extends Arrival>(
  lights: Light[],
  fallback: { toLight: Vec3; strength: number },
): Key<Light> {
  const toLight: Vec3 = [0, 0, 0];
  const color: Vec3 = [0, 0, 0];
  const add = (sum: Vec3, vector: Vec3, factor: number): void => {
    for (let at = 0; at < 3; at++) sum[at] += vector[at] * factor;
  };
  let total = fallback.strength ** 4 + 1e-30;
  add(toLight, fallback.toLight, total);
  for (const light of lights) {
    light.weight = (luminance(light.color) * light.priority * light.reach) ** 4;
    light.taken = 0;
    total += light.weight;
    add(toLight, light.toLight, light.weight);
  }
  // Between opposite lights it swings across the fallback's side, and does not pass through nothing.
  add(toLight, fallback.toLight, 0.7 * (total - Math.hypot(...toLight)));
  const length = Math.hypot(...toLight) || 1;

  const [first, second, third] = lights.filter(({ weight }) => weight > 0).sort((a, b) => b.weight - a.weight);
  const floor = third?.weight ?? 0;
  if (first) first.taken = first.reach;
  // It has let go of the second by the time that a third replaces it.
  if (second) second.taken = (second.reach * (second.weight - floor)) / (first.weight - floor || 1);
  const leaders = [first, second].filter(Boolean);
  for (const light of leaders) add(color, light.color, light.taken);
  return { toLight: toLight.map((value) => value / length) as Vec3, color, lights: leaders };
}
