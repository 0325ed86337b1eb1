import type { Image } from '../data/character.ts';
import type { Material } from '../data/material.ts';
import type { Ramps } from '../game/profile.ts';
import { best, saturate } from '../maths.ts';
import type { PaintedMap } from './paintedMaps.ts';
import { correlation, side, thumbnailOf } from './thumbnail.ts';

/** Star Rail's ramps come in pairs that differ mostly in hue. Tells cool from warm where their names do not. */
export function pairRamps(maps: PaintedMap[], images: Image[]): void {
  const left = maps.filter(({ kind, byContent }) => kind === 'ramp' && byContent);
  const channelOf = ({ image }: PaintedMap, channel: number): Uint8Array =>
    thumbnailOf(images[image]).filter((_, at) => at % 4 === channel);
  const warmth = (map: PaintedMap): number =>
    thumbnailOf(images[map.image]).reduce((sum, value, at) => sum + value * [1, 0, -1, 0][at % 4], 0);
  const greens = new Map(left.map((map) => [map, channelOf(map, 1)]));
  for (const map of left) {
    const partner = best(left, (other) =>
      other !== map && other.kind === 'ramp' && images[other.image].height === images[map.image].height
        ? correlation(greens.get(map) ?? [], greens.get(other) ?? [])
        : 0,
    );
    if (map.kind !== 'ramp' || !partner) continue;
    const [warm, cool] = warmth(map) > warmth(partner) ? [map, partner] : [partner, map];
    [warm.kind, cool.kind, cool.warmTwin] = ['warmRamp', 'coolRamp', warm.image];
  }
}

/**
 * From 0 to 1, how well a ramp suits a material's light map: it paints the rows that the regions pick, leaves the
 * others grey, has a row for skin only where there is skin, and has shadows in the hues of the base map.
 */
export function rampFit(ramp: Image, { maps }: Material, images: Image[], layout: Ramps): number {
  if (!maps.light || !maps.base) return 0;
  const [shadows, light, base] = [ramp, images[maps.light.image], images[maps.base.image]].map(thumbnailOf);
  const rows = Array.from({ length: Math.max(...layout.rows) + 1 }, () => ({ count: 0, skin: 0, red: 0, blue: 0 }));
  for (let at = 0; at < light.length; at += 4) {
    const row = rows[layout.rows[light[at + 3] >> 5]];
    row.count++;
    if (isSkin(base, at)) row.skin++;
    row.red += base[at] - base[at + 1];
    row.blue += base[at + 2] - base[at + 1];
  }
  const isUsed = ({ count }: { count: number }): boolean => count > 0.015 * side ** 2;
  if (ramp.height <= 4) return rows.filter(isUsed).length === 1 ? 1 : 0;
  let score = 0;
  for (const [index, row] of rows.entries()) {
    const at = (Math.floor(((index + 0.5) * side) / layout.rowCount) * side + side / 2) * 4;
    const [red, green, blue] = shadows.subarray(at, at + 3);
    if (isUsed(row) === (red !== green || green !== blue)) score += 0.4;
    if (isSkin(shadows, at)) score += row.skin > 0.1 * row.count ? 0.4 : -0.4;
    const hues = Math.hypot(row.red, row.blue) * Math.hypot(red - green, blue - green);
    if (isUsed(row) && hues > 0) score += 0.1 + (0.1 * (row.red * (red - green) + row.blue * (blue - green))) / hues;
  }
  return saturate(score / rows.length);
}

function isSkin(texels: Uint8Array, at: number): boolean {
  const warmth = texels[at] - texels[at + 2];
  return texels[at] > 235 && warmth > 12 && warmth < 90 && texels[at + 1] < texels[at] - 8;
}
