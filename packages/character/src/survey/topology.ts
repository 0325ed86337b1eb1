function hashTriple(a: number, b: number, c: number): number {
  const mixed = Math.imul(a, 0x8da6b343) + Math.imul(b, 0xd8163841) + Math.imul(c, 0xcb1ab31f);
  return Math.imul(mixed ^ (mixed >>> 15), 0x9e3779b1);
}

/** For each triple of integers, the index of the first that equals it. */
export function firstEqualTriples(triples: Int32Array): Int32Array {
  const firsts = new Int32Array(triples.length / 3);
  const shift = Math.clz32(firsts.length | 1) - 1;
  const table = new Int32Array(2 ** (32 - shift)).fill(-1);
  for (let index = 0; index < firsts.length; index++) {
    const a = triples[index * 3];
    const b = triples[index * 3 + 1];
    const c = triples[index * 3 + 2];
    let slot = hashTriple(a, b, c) >>> shift;
    for (; table[slot] >= 0; slot = (slot + 1) & (table.length - 1)) {
      const at = table[slot] * 3;
      if (triples[at] === a && triples[at + 1] === b && triples[at + 2] === c) break;
    }
    if (table[slot] < 0) table[slot] = index;
    firsts[index] = table[slot];
  }
  return firsts;
}

/** For each vertex, the first within the same hundredth of a millimetre. Positions are in metres. */
export function weldPoints(positions: Float32Array): Int32Array {
  const cells = new Int32Array(positions.length);
  for (let at = 0; at < positions.length; at++) cells[at] = Math.round(positions[at] * 1e5);
  return firstEqualTriples(cells);
}

export interface Twins {
  /** For each triangle, the first on the same three points: often itself. */
  first: Int32Array;
  /** 1 where it is wound the other way from that one. */
  reversed: Uint8Array;
}

export function findTwins(indices: Uint32Array, points: Int32Array): Twins {
  const sorted = new Int32Array(indices.length);
  const winding = new Uint8Array(indices.length / 3);
  for (let at = 0; at < indices.length; at += 3) {
    const a = points[indices[at]];
    const b = points[indices[at + 1]];
    const c = points[indices[at + 2]];
    sorted[at] = Math.min(a, b, c);
    sorted[at + 2] = Math.max(a, b, c);
    sorted[at + 1] = a + b + c - sorted[at] - sorted[at + 2];
    winding[at / 3] = (Number(a > b) + Number(a > c) + Number(b > c)) & 1;
  }
  const first = firstEqualTriples(sorted);
  return { first, reversed: winding.map((own, triangle) => own ^ winding[first[triangle]]) };
}

/** The item that stands for a set, where each item links to another of its set. Shortens the links as it goes. */
export function rootOf(links: Int32Array, start: number): number {
  let at = start;
  while (links[at] !== at) {
    links[at] = links[links[at]];
    at = links[at];
  }
  return at;
}

/** Sorts triangles into islands that share points. `seen` is -1 for every point, and is left so. */
export function findIslands(
  triangles: number[],
  indices: Uint32Array,
  points: Int32Array,
  seen: Int32Array,
): number[][] {
  const links = Int32Array.from(triangles.keys());
  for (let corner = 0; corner < triangles.length * 3; corner++) {
    const index = Math.floor(corner / 3);
    const point = points[indices[triangles[index] * 3 + (corner % 3)]];
    if (seen[point] < 0) seen[point] = index;
    else links[rootOf(links, index)] = rootOf(links, seen[point]);
  }
  const islands: number[][] = [];
  const islandOfRoot = new Int32Array(triangles.length).fill(-1);
  for (let index = 0; index < triangles.length; index++) {
    const root = rootOf(links, index);
    if (islandOfRoot[root] < 0) islandOfRoot[root] = islands.push([]) - 1;
    islands[islandOfRoot[root]].push(triangles[index]);
    for (let corner = 0; corner < 3; corner++) seen[points[indices[triangles[index] * 3 + corner]]] = -1;
  }
  return islands;
}

/** The points on edges that only one of the triangles has. */
export function borderPoints(triangles: number[], indices: Uint32Array, points: Int32Array): number[] {
  const edges = new Int32Array(triangles.length * 9);
  for (let edge = 0; edge < triangles.length * 3; edge++) {
    const start = triangles[Math.floor(edge / 3)] * 3;
    const a = points[indices[start + (edge % 3)]];
    const b = points[indices[start + ((edge + 1) % 3)]];
    edges[edge * 3] = Math.min(a, b);
    edges[edge * 3 + 1] = Math.max(a, b);
  }
  const firsts = firstEqualTriples(edges);
  const uses = new Uint32Array(firsts.length);
  for (const first of firsts) uses[first]++;
  const border: number[] = [];
  for (let edge = 0; edge < uses.length; edge++)
    if (uses[edge] === 1) border.push(edges[edge * 3], edges[edge * 3 + 1]);
  return border;
}
