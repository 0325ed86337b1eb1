export type Indices = Uint8Array | Uint16Array | Uint32Array;

/** The extent of the vertices that triangles use. Unused ones may hold anything. */
export interface Survey {
  used: Uint8Array;
  min: [number, number, number];
  longestSide: number;
  /** The largest coordinate, ignoring sign. */
  reach: number;
}

function markUsed(corners: Indices, vertexCount: number): Uint8Array {
  const used = new Uint8Array(vertexCount);
  for (let corner = 0; corner < corners.length; corner++) {
    const vertex = corners[corner];
    if (!(vertex >= 0 && vertex < vertexCount)) {
      throw new RangeError(`index ${corner} is ${vertex}, but there are ${vertexCount} vertices`);
    }
    used[vertex] = 1;
  }
  return used;
}

export function surveyMesh(positions: Float32Array, corners: Indices): Survey {
  const used = markUsed(corners, positions.length / 3);
  let [minX, minY, minZ] = [Infinity, Infinity, Infinity];
  let [maxX, maxY, maxZ] = [-Infinity, -Infinity, -Infinity];
  for (let vertex = 0; vertex < used.length; vertex++) {
    if (used[vertex] === 0) continue;
    const x = positions[3 * vertex];
    const y = positions[3 * vertex + 1];
    const z = positions[3 * vertex + 2];
    if (!Number.isFinite(x + y + z))
      throw new RangeError(`vertex ${vertex} is at (${x}, ${y}, ${z}), which is not finite`);
    if (x < minX) minX = x;
    if (x > maxX) maxX = x;
    if (y < minY) minY = y;
    if (y > maxY) maxY = y;
    if (z < minZ) minZ = z;
    if (z > maxZ) maxZ = z;
  }
  return {
    used,
    min: [minX, minY, minZ],
    longestSide: Math.max(0, maxX - minX, maxY - minY, maxZ - minZ),
    reach: Math.max(0, maxX, maxY, maxZ, -minX, -minY, -minZ),
  };
}
