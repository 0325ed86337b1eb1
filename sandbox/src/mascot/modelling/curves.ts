import { saturate, type Vec2 } from './vector.ts';

export type Profile = (at: number) => number;

function hermite(from: number, to: number, slopeFrom: number, slopeTo: number, t: number): number {
  const rise = to - from;
  return from + t * (slopeFrom + t * (3 * rise - 2 * slopeFrom - slopeTo + t * (slopeFrom + slopeTo - 2 * rise)));
}

/** A Catmull-Rom curve through points of any dimension, which it passes at even steps from 0 to 1. */
export function spline<Point extends number[]>(...points: Point[]): (t: number) => Point {
  const last = points.length - 1;
  const slopes = points.map((point, index) => {
    const before = Math.max(index - 1, 0);
    const after = Math.min(index + 1, last);
    return point.map((_, axis) => (points[after][axis] - points[before][axis]) / (after - before));
  });
  return (t) => {
    const at = saturate(t) * last;
    const index = Math.min(Math.floor(at), last - 1);
    const result: number[] = [];
    for (let axis = 0; axis < points[0].length; axis++) {
      const from = points[index][axis];
      result.push(hermite(from, points[index + 1][axis], slopes[index][axis], slopes[index + 1][axis], at - index));
    }
    return result as Point;
  };
}

/** A smooth function through [at, value] keys in rising order. It never overshoots, and holds its end values. */
export function profile(...keys: Vec2[]): Profile {
  const last = keys.length - 1;
  const secant = (index: number): number =>
    (keys[index + 1][1] - keys[index][1]) / (keys[index + 1][0] - keys[index][0]);
  const slopes = keys.map((_, index) => {
    const before = secant(Math.max(index - 1, 0));
    const after = secant(Math.min(index, last - 1));
    return before * after > 0 ? (2 * before * after) / (before + after) : 0;
  });
  return (at) => {
    let index = 0;
    while (index < last - 1 && at > keys[index + 1][0]) index++;
    const span = keys[index + 1][0] - keys[index][0];
    const t = saturate((at - keys[index][0]) / span);
    return hermite(keys[index][1], keys[index + 1][1], slopes[index] * span, slopes[index + 1] * span, t);
  };
}

/** `count` intervals from 0 to 1, optionally warped to spend them where the shape needs them. */
export function steps(count: number, warp: Profile = (t) => t): number[] {
  return Array.from({ length: count + 1 }, (_, index) => warp(index / count));
}

/** Rises from 0 to 1 along a quarter circle while `distance` runs from 0 to `radius`: a rounded end. */
export const rounded = (distance: number, radius: number): number =>
  Math.sqrt(1 - (1 - saturate(distance / radius)) ** 2);

/** A power that keeps the sign. Below 1 it squares off a circle. */
export const signedPower = (value: number, power: number): number => Math.sign(value) * Math.abs(value) ** power;
