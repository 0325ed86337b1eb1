/** An open-addressed table for `count` entries, at most half full. Its size is a power of two; -1 is empty. */
export function hashTable(count: number): Int32Array {
  return new Int32Array(2 ** (33 - Math.clz32(count))).fill(-1);
}

export function hash(x: number, y: number, z: number): number {
  const mixed = Math.imul(x, 0x9e3779b1) + Math.imul(y, 0x85ebca77) + Math.imul(z, 0xc2b2ae3d);
  return mixed ^ (mixed >>> 15);
}

/** For each vertex, an early one in the same place, to within a millionth of the mesh's size. */
export function weld(positions: ArrayLike<number>): Uint32Array {
  let size = 1e-30;
  for (let at = 0; at < positions.length; at++) {
    if (!Number.isFinite(positions[at])) throw new Error(`outlineEdges: positions[${at}] is ${positions[at]}`);
    size = Math.max(size, Math.abs(positions[at] - positions[at % 3]));
  }
  const welded = new Uint32Array(positions.length / 3);
  const table = hashTable(welded.length);
  const mask = table.length - 1;
  // In cells. They are far wider than the tolerance, so most vertices look in only one.
  const tolerance = 1 / 64;
  const scale = (1e6 * tolerance) / size;
  const cells = Float64Array.from(positions);
  for (let at = 0; at < cells.length; at++) cells[at] = (cells[at] - positions[at % 3]) * scale + 0.5;

  const find = (x: number, y: number, z: number): number => {
    for (let i = Math.floor(x - tolerance); i <= x + tolerance; i++) {
      for (let j = Math.floor(y - tolerance); j <= y + tolerance; j++) {
        for (let k = Math.floor(z - tolerance); k <= z + tolerance; k++) {
          for (let slot = hash(i, j, k) & mask; table[slot] >= 0; slot = (slot + 1) & mask) {
            const at = 3 * table[slot];
            const gap = Math.max(Math.abs(cells[at] - x), Math.abs(cells[at + 1] - y), Math.abs(cells[at + 2] - z));
            if (gap <= tolerance) return table[slot];
          }
        }
      }
    }
    return -1;
  };

  for (let vertex = 0; vertex < welded.length; vertex++) {
    const x = cells[3 * vertex];
    const y = cells[3 * vertex + 1];
    const z = cells[3 * vertex + 2];
    const found = find(x, y, z);
    welded[vertex] = found < 0 ? vertex : found;
    if (found >= 0) continue;
    let slot = hash(Math.floor(x), Math.floor(y), Math.floor(z)) & mask;
    while (table[slot] >= 0) slot = (slot + 1) & mask;
    table[slot] = vertex;
  }
  return welded;
}
