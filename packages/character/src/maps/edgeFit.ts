import type { Image } from '../data/character.ts';
import { turnedOver } from './mendMaps.ts';
import type { PaintedMap } from './paintedMaps.ts';
import { correlation, difference, side, thumbnailOf } from './thumbnail.ts';

/** On the games' maps a true pair scores 0.3 to 0.65, and any other under 0.05. */
export const sureFit = 0.12;
const maxAtlases = 32;

/**
 * Says how well each map in the base maps' UVs follows the edges of each of `atlases`, and turns those upright that
 * follow them upside down. The other maps have no such edges, and turn if most of these did. Gives those that turned.
 */
export function fitToAtlases(maps: PaintedMap[], atlases: number[], images: Image[]): PaintedMap[] {
  const sharing = maps.filter(({ kind }) => /^(base|light|normal|stockings|pbr)$/.test(kind));
  if (sharing.length === 0) return [];
  const atlasEdges = atlases.slice(0, maxAtlases).map((image) => ({ image, edges: edgesOf(images[image], 3) }));
  const turned: PaintedMap[] = [];
  const undecided = new Set(maps);
  for (const map of sharing) {
    const measure = (upsideDown: boolean): Map<number, number> => {
      const own = edgesOf(images[map.image], map.kind === 'base' ? 3 : 4, upsideDown);
      const fits = atlasEdges.map(({ image, edges }) => [image, correlation(own, edges), edges] as const);
      // Between plain images, a poor fit proves nothing.
      const telling = fits.filter(([, fit, edges]) => fit > sureFit || (isBusy(own) && isBusy(edges)));
      return new Map(telling.map(([image, fit]) => [image, fit]));
    };
    map.fits = measure(false);
    const upright = Math.max(0, ...map.fits.values());
    const others = upright < 0.3 ? measure(true) : map.fits;
    const upsideDown = Math.max(0, ...others.values());
    if (Math.max(upright, upsideDown) > sureFit) undecided.delete(map);
    if (upsideDown > Math.max(sureFit, 1.5 * upright)) {
      map.fits = others;
      turned.push(map);
    }
  }
  // A flat map has no edges, but goes with those that share its name.
  for (const map of sharing.filter((each) => undecided.has(each) && !each.byContent)) {
    const twin = sharing.find((other) => !undecided.has(other) && other.words.join() === map.words.join());
    if (twin && map.words.length > 0) map.fits = twin.fits;
  }
  if (2 * turned.length > maps.length - undecided.size) turned.push(...undecided);
  for (const { image } of turned) images[image] = turnedOver(images[image]);
  return turned;
}

/** Each step between neighbours less the next, across and down. Unlike the steps alone, it is blind to mere busyness. */
function edgesOf(image: Image, channels: number, upsideDown = false): Float32Array {
  const texels = thumbnailOf(image);
  const edges = new Float32Array(2 * (side - 2) ** 2);
  const down = (upsideDown ? -4 : 4) * side;
  const step = (from: number, by: number): number => Math.sqrt(difference(texels, from, from + by, channels));
  for (let y = 0, to = 0; y < side - 2; y++) {
    for (let x = 0, at = (upsideDown ? side - 1 - y : y) * side * 4; x < side - 2; x++, at += 4) {
      edges[to++] = step(at, 4) - step(at + 4, 4);
      edges[to++] = step(at, down) - step(at + down, down);
    }
  }
  return edges;
}

function isBusy(edges: Float32Array): boolean {
  let count = 0;
  for (let at = 0; at < edges.length; at += 5) if (Math.abs(edges[at]) > 3) count += 5;
  return count > 0.06 * edges.length;
}
