import { hash, hashTable, weld } from './weld.ts';

export interface EdgeMesh {
  /** xyz a vertex, in the bind pose. */
  positions: ArrayLike<number>;
  /** Three a triangle. Without them, the vertices are taken in threes. */
  indices?: ArrayLike<number>;
  /** An id a triangle. */
  materials?: ArrayLike<number>;
}

/** One entry an edge, in the order of the triangles that first use them. */
export interface OutlineEdges {
  count: number;
  /** Four vertex indices an edge: start, end, left and right. With one face, right repeats left. */
  vertices: Uint32Array;
  /** The sum of 1 for a boundary (one face, or more than two) and 2 where the faces' materials differ. */
  flags: Uint8Array;
  /** The triangle that start, end and left come from. It never decreases. */
  triangles: Uint32Array;
}

const boundary = 1;
const materialChange = 2;

/** Lists each edge of a mesh once, in linear time. Vertices in one place count as one, so UV seams are not edges. */
export function outlineEdges({ positions, indices, materials }: EdgeMesh): OutlineEdges {
  const corners = indices ? indices.length : positions.length / 3;
  if (positions.length % 3 || corners % 3) throw new Error('outlineEdges: positions and indices must come in threes');
  if (materials && materials.length !== corners / 3) throw new Error('outlineEdges: materials needs one id a triangle');
  const welded = weld(positions);
  const table = hashTable(corners);
  const mask = table.length - 1;
  const vertices = new Uint32Array(4 * corners);
  const flags = new Uint8Array(corners);
  const triangles = new Uint32Array(corners);
  let count = 0;

  const vertexAt = (corner: number): number => {
    const vertex = indices ? indices[corner] : corner;
    if (welded[vertex] === undefined) throw new Error(`outlineEdges: indices[${corner}] is ${vertex}, not a vertex`);
    return vertex;
  };

  const add = (start: number, end: number, opposite: number, triangle: number): void => {
    const a = welded[start];
    const b = welded[end];
    let slot = hash(Math.min(a, b), Math.max(a, b), 0) & mask;
    for (; table[slot] >= 0; slot = (slot + 1) & mask) {
      const edge = table[slot];
      const at = 4 * edge;
      const c = welded[vertices[at]];
      const d = welded[vertices[at + 1]];
      if (!((a === c && b === d) || (a === d && b === c))) continue;
      // The second copy of a sheet that is doubled back to back is no new face.
      if (welded[opposite] === welded[vertices[at + 2]] || welded[opposite] === welded[vertices[at + 3]]) return;
      if (vertices[at + 2] === vertices[at + 3]) {
        vertices[at + 3] = opposite;
        flags[edge] = 0;
      } else flags[edge] |= boundary;
      if (materials && materials[triangle] !== materials[triangles[edge]]) flags[edge] |= materialChange;
      return;
    }
    vertices[4 * count] = start;
    vertices[4 * count + 1] = end;
    vertices[4 * count + 2] = vertices[4 * count + 3] = opposite;
    flags[count] = boundary;
    triangles[count] = triangle;
    table[slot] = count++;
  };

  for (let triangle = 0; triangle < corners / 3; triangle++) {
    const a = vertexAt(3 * triangle);
    const b = vertexAt(3 * triangle + 1);
    const c = vertexAt(3 * triangle + 2);
    if (welded[a] === welded[b] || welded[b] === welded[c] || welded[c] === welded[a]) continue;
    add(a, b, c, triangle);
    add(b, c, a, triangle);
    add(c, a, b, triangle);
  }
  return {
    count,
    vertices: vertices.slice(0, 4 * count),
    flags: flags.slice(0, count),
    triangles: triangles.slice(0, count),
  };
}
