import type { Survey } from './survey.ts';

// Cells much wider than the tolerance let most vertices skip the neighbouring cells.
const CELL_IN_TOLERANCES = 32;
const MOST_CELLS_A_SIDE = 2 ** 24;
// Keeps round coordinates, such as a plane of symmetry, away from cell walls. Above 1, so that truncation floors.
const GRID_OFFSET = 1.381966;

function hashCell(x: number, y: number, z: number): number {
  const mixed = (Math.imul(x, 0x8da6b343) + Math.imul(y, 0xd8163841) + Math.imul(z, 0xcb1ab31f)) | 0;
  return Math.imul(mixed ^ (mixed >>> 15), 0x9e3779b1);
}

/**
 * For each vertex, the vertex that stands for its point: the earliest within the tolerance that stands for itself.
 * Welds do not chain, so a large tolerance cannot swallow a finely divided surface whole.
 */
export function weld(positions: Float32Array, { used, min, longestSide }: Survey, tolerance: number): Int32Array {
  const count = used.length;
  const radiusSquared = (tolerance * longestSide) ** 2;
  const cellsASide = Math.min(1 / (CELL_IN_TOLERANCES * tolerance), MOST_CELLS_A_SIDE);
  const toCells = cellsASide / (longestSide || 1);
  const margin = tolerance * cellsASide * 1.001;
  const [minX, minY, minZ] = min;

  // A chained hash table. Links hold a vertex plus one, so that zero ends a chain.
  const shift = Math.clz32(count | 4);
  const heads = new Int32Array(2 ** (32 - shift));
  const links = new Int32Array(count);
  // Eight bits a slot, from more of the hash. They fit in cache, and rule out most cells without a visit to the table.
  const occupied = new Uint8Array(heads.length);
  const points = new Int32Array(count);

  // Unused vertices come last and only join points, so that they cannot change how the rest weld.
  for (let isUsed = 1; isUsed >= 0; isUsed--) {
    for (let vertex = 0; vertex < count; vertex++) {
      if (used[vertex] !== isUsed) continue;
      const x = positions[3 * vertex];
      const y = positions[3 * vertex + 1];
      const z = positions[3 * vertex + 2];
      const gridX = (x - minX) * toCells + GRID_OFFSET;
      const gridY = (y - minY) * toCells + GRID_OFFSET;
      const gridZ = (z - minZ) * toCells + GRID_OFFSET;
      const lastX = (gridX + margin) | 0;
      const lastY = (gridY + margin) | 0;
      const lastZ = (gridZ + margin) | 0;
      let point = count;
      for (let cellX = (gridX - margin) | 0; cellX <= lastX; cellX++) {
        for (let cellY = (gridY - margin) | 0; cellY <= lastY; cellY++) {
          for (let cellZ = (gridZ - margin) | 0; cellZ <= lastZ; cellZ++) {
            const hash = hashCell(cellX, cellY, cellZ);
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
      points[vertex] = point < count ? point : vertex;
      if (point < count || isUsed === 0) continue;
      const hash = hashCell(gridX | 0, gridY | 0, gridZ | 0);
      const slot = hash >>> shift;
      occupied[slot] |= 1 << (hash & 7);
      links[vertex] = heads[slot];
      heads[slot] = vertex + 1;
    }
  }
  return points;
}
