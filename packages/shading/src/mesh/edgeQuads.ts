import type { PreparedCharacter } from '@celkit/character';
import { outlineEdges } from '@celkit/outline';

const quadIndices = [0, 1, 2, 2, 1, 3];

/** A quad for each edge, with four corners of its own: instances this small leave most of a GPU idle. */
export interface EdgeQuads {
  /** Four vertices of the mesh an edge: its start and end, and those opposite it on the left and right. */
  vertices: Uint32Array;
  /** The attribute `meshStroke`. A corner takes the other attributes from its end: the start if its index is even. */
  strokes: Float32Array;
  indices: Uint32Array;
  /** One for each part. */
  ranges: { geometry: 'edges'; start: number; count: number }[];
}

export function buildEdgeQuads({ character, parts, hullIndices, outlineScales }: PreparedCharacter): EdgeQuads {
  const materials = new Uint32Array(hullIndices.length / 3);
  for (const [index, { hullStart, hullCount }] of parts.entries()) {
    materials.fill(index, hullStart / 3, (hullStart + hullCount) / 3);
  }
  const edges = outlineEdges({ positions: character.mesh.positions, indices: hullIndices, materials });
  const strokes = new Float32Array(edges.count * 16);
  const indices = new Uint32Array(edges.count * 6);
  const ranges = parts.map(() => ({ geometry: 'edges' as const, start: 0, count: 0 }));
  for (let edge = 0; edge < edges.count; edge++) {
    const first = edge * 4;
    for (let corner = first; corner < first + 4; corner++) {
      strokes[corner * 4] = corner & 1;
      strokes[corner * 4 + 1] = (corner & 2) - 1;
      strokes[corner * 4 + 2] = edges.flags[edge];
      strokes[corner * 4 + 3] = outlineScales[edges.vertices[first + (corner & 1)]];
    }
    for (let at = 0; at < 6; at++) indices[edge * 6 + at] = first + quadIndices[at];
    const range = ranges[materials[edges.triangles[edge]]];
    if (range.count === 0) range.start = edge * 6;
    range.count += 6;
  }
  return { vertices: edges.vertices.subarray(0, edges.count * 4), strokes, indices, ranges };
}

/** An attribute of the mesh's vertices, for the quads' corners. */
export function atCorners({ vertices }: EdgeQuads, attribute: ArrayLike<number>, size: number): Float32Array {
  const gathered = new Float32Array(vertices.length * size);
  for (let corner = 0; corner < vertices.length; corner++) {
    const from = vertices[corner & ~2] * size;
    for (let component = 0; component < size; component++)
      gathered[corner * size + component] = attribute[from + component];
  }
  return gathered;
}
