import { type Mask, type MergedMap, mergeMasks, type ThresholdMap } from '@celkit/sdf-gen';
import { clamp } from '../state/numbers.ts';
import { drawShadowMask } from './shadowMask.ts';
import { degreesOf, resized, thresholdOf } from './texels.ts';

export const usualAngles = [10, 30, 50, 70, 90, 110, 130, 150, 170];
const mostAngles = 18;
/** In degrees: a texel whose merged angle has moved this far was painted over, and keeps nothing of the original. */
const repainted = 10;

/** A stroke is exact at the angle that it was painted at, so that angle gets a mask. */
export function withAngle(angles: number[], stroke: number): number[] {
  const angle = Math.round(Math.abs(stroke));
  const isCovered = angles.length >= mostAngles || angles.some((each) => Math.abs(each - angle) < 3);
  return isCovered ? angles : [...angles, angle].sort((a, b) => a - b);
}

export function* masksOf(map: ThresholdMap, angles: number[], { width, height }: Omit<Mask, 'data'>): Generator<Mask> {
  const mask = { width, height, data: new Uint8Array(width * height) };
  for (const angle of angles) {
    drawShadowMask(map, angle, mask);
    yield mask;
  }
}

/**
 * Masks hold only a few angles, and merging moves the edge at an even pace between them. A stroke or a nose's shadow
 * does not move so. This puts back what the `original` map had between the masks, wherever they were left alone.
 * Masks that were not saved from it get nothing.
 */
export function withDetail(merged: MergedMap, original: ThresholdMap): Float32Array {
  const angles = merged.angles.toSorted((a, b) => a - b);
  const untouched = mergeMasks(masksOf(original, angles, merged), { angles }).data;
  const detailed = resized(original, merged);
  let [between, agreeing] = [0, 0];
  const data = merged.data.map((threshold, at) => {
    const [now, was] = [degreesOf(threshold), degreesOf(untouched[at])];
    const kept = Math.max(1 - Math.abs(now - was) / repainted, 0);
    if (was > 0 && was < 180) between++;
    if (was > 0 && was < 180 && kept > 0.9) agreeing++;
    const next = angles.findIndex((angle) => angle > now);
    const [low, high] = next < 0 ? [angles[angles.length - 1], 180] : [angles[next - 1] ?? 0, angles[next]];
    return thresholdOf(clamp(now + kept * (degreesOf(detailed[at]) - was), low, high));
  });
  return 2 * agreeing > between ? data : merged.data;
}
