import type { Image, Mesh } from '../data/character.ts';
import type { Material } from '../data/material.ts';
import { difference, texelAt } from './thumbnail.ts';

/** The two ends' u and v. The island lies to the left. */
export type Border = [number, number, number, number];

const maxBorders = 800;
const shifts = 16;

/** An even sample of the edges of a material's UV islands. */
export function uvBorders({ indices, uvs }: Mesh, { indexStart, indexCount }: Material): Border[] {
  const spot = (at: number): number => ((uvs[at] * 4096) & 4095) * 4096 + ((uvs[at + 1] * 4096) & 4095);
  const edges = new Map<number, [number, number]>();
  for (let corner = indexStart; corner < indexStart + Math.min(indexCount, 150_000); corner += 3) {
    const [a, b, c] = [indices[corner] * 2, indices[corner + 1] * 2, indices[corner + 2] * 2];
    const area = (uvs[b] - uvs[a]) * (uvs[c + 1] - uvs[a + 1]) - (uvs[c] - uvs[a]) * (uvs[b + 1] - uvs[a + 1]);
    const ring = area > 0 ? [a, b, c, a] : [a, c, b, a];
    for (let at = 0; area && at < 3; at++)
      edges.set(spot(ring[at]) * 2 ** 24 + spot(ring[at + 1]), [ring[at], ring[at + 1]]);
  }
  const open = [...edges.values()].filter(([a, b]) => !edges.has(spot(b) * 2 ** 24 + spot(a)));
  const step = Math.ceil(open.length / maxBorders);
  return open.filter((_, at) => at % step === 0).map(([a, b]) => [uvs[a], uvs[a + 1], uvs[b], uvs[b + 1]]);
}

/**
 * How surely an image was painted for these islands, in standard deviations: its colours change across their borders
 * and not along them, more so than when the islands are moved a little. Another model's texture scores about 0.
 */
export function uvFit(borders: Border[], image: Image, upsideDown: boolean): number {
  const change = (first: number, second: number): number => Math.sqrt(difference(image.data, first, second));
  const contrast = (du: number, dv: number): number => {
    const at = (u: number, v: number): number => texelAt(image, u + du, upsideDown ? 1 - v - dv : v + dv);
    let sum = 0;
    for (const [au, av, bu, bv] of borders) {
      const reach = 0.004 / Math.hypot(bu - au, bv - av);
      const [inU, inV] = [(av - bv) * reach, (bu - au) * reach];
      sum += change(at(au + inU, av + inV), at(au - inU, av - inV));
      sum += change(at(au + 2.5 * inU, av + 2.5 * inV), at(au - 2.5 * inU, av - 2.5 * inV)) / 2;
      sum -= 2 * change(at(au, av), at(bu, bv));
    }
    return sum / borders.length;
  };
  const moved = Array.from({ length: shifts }, (_, at) => {
    const reach = 0.015 + (0.03 * at) / shifts;
    return contrast(reach * Math.cos(at * 2.4), reach * Math.sin(at * 2.4));
  });
  const mean = moved.reduce((sum, value) => sum + value) / shifts;
  return (contrast(0, 0) - mean) / (0.1 + Math.hypot(...moved.map((value) => value - mean)) / Math.sqrt(shifts)) || 0;
}
