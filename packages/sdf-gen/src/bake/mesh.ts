/** The skin of a head that faces +Z with +Y up, in any unit. Vertices that no triangle uses are ignored. */
export interface FaceMesh {
  /** xyz a vertex. */
  positions: Float32Array;
  /** Three a triangle. Without them, every three vertices are one. */
  indices?: Uint16Array | Uint32Array;
  /** u and v a vertex, from the image's top left. */
  uvs?: Float32Array;
}

export interface Triangles {
  positions: Float32Array;
  indices: Uint16Array | Uint32Array;
}

export function checkedTriangles({ positions, indices: given, uvs }: FaceMesh): Triangles {
  const vertices = positions.length / 3;
  if (!Number.isInteger(vertices)) throw new RangeError(`positions come in threes, but there are ${positions.length}`);
  if (uvs && uvs.length !== vertices * 2) {
    throw new RangeError(`${vertices} vertices need ${vertices * 2} UV numbers, not ${uvs.length}`);
  }
  const indices = given ?? Uint32Array.from({ length: vertices }, (_, i) => i);
  if (indices.length === 0) throw new RangeError('the face has no triangles');
  if (indices.length % 3) throw new RangeError(`triangles have three corners, but there are ${indices.length}`);
  for (const vertex of indices) {
    if (vertex >= vertices) throw new RangeError(`a triangle uses vertex ${vertex}, but there are only ${vertices}`);
    if (!Number.isFinite(positions[3 * vertex] + positions[3 * vertex + 1] + positions[3 * vertex + 2])) {
      throw new RangeError(`vertex ${vertex} has a position that is not finite`);
    }
  }
  return { positions, indices };
}
