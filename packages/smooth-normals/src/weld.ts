import { inBlocks } from './blocks.ts';
import type { Survey } from './survey.ts';

// Keeps round coordinates, such as a plane of symmetry, away from cell walls. Above 1, so that truncation floors.
const GRID_OFFSET = 1.381966;

/**
 * Cells much wider than the tolerance let most vertices skip the neighbouring cells, but cells wider than the
 * spacing of a surface's vertices get crowded.
 */
function countCellsASide(tolerance: number, vertexCount: number): number {
  const uncrowded = Math.max(Math.sqrt(vertexCount), 1 / (32 * tolerance));
  return Math.min(uncrowded, 1 / (4 * tolerance), 2 ** 24);
}

function scramble(x: number, y: number, z: number): number {
  const mixed = (Math.imul(x, 0x8da6b343) + Math.imul(y, 0xd8163841) + Math.imul(z, 0xcb1ab31f)) | 0;
  return Math.imul(mixed ^ (mixed >>> 15), 0x9e3779b1);
}

/** A block of 64³ cells scatters over only 4096 slots, so a large mesh's neighbours still meet in the cache. */
function hashCell(x: number, y: number, z: number, shift: number): number {
  const fine = scramble(x, y, z);
  return (scramble(x >> 6, y >> 6, z >> 6) + ((fine >>> 20) << shift)) ^ ((fine >>> 17) & 7);
}

/** A chained hash table of the vertices that stand for points, by cell. */
interface Grid {
  positions: Float32Array;
  min: Float64Array;
  toCells: number;
  /** The tolerance, in cells and as a squared distance. */
  margin: number;
  radiusSquared: number;
  /** Takes a hash to its slot. */
  shift: number;
  /** Links hold a vertex plus one, so that zero ends a chain. */
  heads: Int32Array;
  links: Int32Array;
  /** Eight bits a slot, from more of the hash. They stay in cache, and rule out most cells without a visit. */
  occupied: Uint8Array;
}

function createGrid(positions: Float32Array, { used, min, longestSide }: Survey, tolerance: number): Grid {
  const cellsASide = countCellsASide(tolerance, used.length);
  const shift = Math.clz32(used.length | 4);
  return {
    positions,
    min: Float64Array.from(min),
    toCells: cellsASide / (longestSide || 1),
    margin: tolerance * cellsASide * 1.001,
    radiusSquared: (tolerance * longestSide) ** 2,
    shift,
    heads: new Int32Array(2 ** (32 - shift)),
    links: new Int32Array(used.length),
    occupied: new Uint8Array(2 ** (32 - shift)),
  };
}

/** Finds the point of each vertex in a range whose mark in `used` is `isUsed`. Only used ones start new points. */
function weldRange(grid: Grid, used: Uint8Array, isUsed: number, points: Int32Array, from: number, to: number): void {
  const { positions, min, toCells, margin, radiusSquared, shift, heads, links, occupied } = grid;
  const none = used.length;
  for (let vertex = from; vertex < to; vertex++) {
    if (used[vertex] !== isUsed) continue;
    const x = positions[3 * vertex];
    const y = positions[3 * vertex + 1];
    const z = positions[3 * vertex + 2];
    const gridX = (x - min[0]) * toCells + GRID_OFFSET;
    const gridY = (y - min[1]) * toCells + GRID_OFFSET;
    const gridZ = (z - min[2]) * toCells + GRID_OFFSET;
    const lastX = (gridX + margin) | 0;
    const lastY = (gridY + margin) | 0;
    const lastZ = (gridZ + margin) | 0;
    let point = none;
    for (let cellX = (gridX - margin) | 0; cellX <= lastX; cellX++) {
      for (let cellY = (gridY - margin) | 0; cellY <= lastY; cellY++) {
        for (let cellZ = (gridZ - margin) | 0; cellZ <= lastZ; cellZ++) {
          const hash = hashCell(cellX, cellY, cellZ, shift);
          if ((occupied[hash >>> shift] & (1 << (hash & 7))) === 0) continue;
          for (let link = heads[hash >>> shift]; link !== 0; link = links[link - 1]) {
            const dx = positions[3 * link - 3] - x;
            const dy = positions[3 * link - 2] - y;
            const dz = positions[3 * link - 1] - z;
            if (dx * dx + dy * dy + dz * dz <= radiusSquared && link <= point) point = link - 1;
          }
        }
      }
    }
    points[vertex] = point < none ? point : vertex;
    if (point < none || isUsed === 0) continue;
    const hash = hashCell(gridX | 0, gridY | 0, gridZ | 0, shift);
    const slot = hash >>> shift;
    occupied[slot] |= 1 << (hash & 7);
    links[vertex] = heads[slot];
    heads[slot] = vertex + 1;
  }
}

/**
 * For each vertex, the vertex that stands for its point: the earliest within the tolerance that stands for itself.
 * Welds do not chain, so a large tolerance cannot swallow a finely divided surface whole.
 */
export function weld(positions: Float32Array, survey: Survey, tolerance: number): Int32Array {
  const { used } = survey;
  const grid = createGrid(positions, survey, tolerance);
  const points = new Int32Array(used.length);
  // Unused vertices come last, so that they cannot change how the rest weld.
  for (const isUsed of [1, 0]) inBlocks(used.length, (from, to) => weldRange(grid, used, isUsed, points, from, to));
  return points;
}
