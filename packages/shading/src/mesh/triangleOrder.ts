const patchSize = 32;
/** The cosine of the widest angle between a patch's first triangle and any other. */
const patchFlatness = 0.95;
const sectorCount = 8;
const sectorAngle = (2 * Math.PI) / sectorCount;

function faceNormals(indices: Uint32Array, p: Float32Array): Float32Array {
  const normals = new Float32Array(indices.length);
  for (let at = 0; at < indices.length; at += 3) {
    const a = indices[at] * 3;
    const b = indices[at + 1] * 3;
    const c = indices[at + 2] * 3;
    for (let axis = 0; axis < 3; axis++) {
      const u = (axis + 1) % 3;
      const v = (axis + 2) % 3;
      normals[at + axis] =
        (p[b + u] - p[a + u]) * (p[c + v] - p[a + v]) - (p[b + v] - p[a + v]) * (p[c + u] - p[a + u]);
    }
    const length = Math.sqrt(normals[at] ** 2 + normals[at + 1] ** 2 + normals[at + 2] ** 2) || 1;
    for (let axis = 0; axis < 3; axis++) normals[at + axis] /= length;
  }
  return normals;
}

/** Which of the sectors around the vertical a triangle faces: 0 and 1 to the front, then pair by pair to the back. */
function sectorOf(normals: Float32Array, at: number): number {
  const fromFront = Math.abs(Math.atan2(normals[at], normals[at + 2]));
  return 2 * Math.min(Math.floor(fromFront / sectorAngle), sectorCount / 2 - 1) + (normals[at] > 0 ? 1 : 0);
}

/** How near a vertex is to a viewer who stands in a sector. */
function nearness(positions: Float32Array, vertex: number, sector: number): number {
  const azimuth = ((sector >> 1) + 0.5) * sectorAngle * (sector & 1 ? 1 : -1);
  return positions[vertex * 3] * Math.sin(azimuth) + positions[vertex * 3 + 2] * Math.cos(azimuth);
}

/**
 * Returns a function that regroups triangles, in place, into small connected patches that face one way. A patch
 * shares most of its vertices and is culled as a whole, which suits any GPU that works in batches. Of the patches
 * that face one way the nearest come first, so that the depth test rejects the others.
 */
export function createTriangleOrder(positions: Float32Array): (indices: Uint32Array) => void {
  // The corners at each vertex, as linked lists. Shared by all ranges, so that each costs only its own size.
  const firstCorner = new Int32Array(positions.length / 3).fill(-1);

  return (indices: Uint32Array): void => {
    const source = indices.slice();
    const nextCorner = new Int32Array(source.length);
    for (let corner = 0; corner < source.length; corner++) {
      nextCorner[corner] = firstCorner[source[corner]];
      firstCorner[source[corner]] = corner;
    }
    const normals = faceNormals(source, positions);
    const agree = (a: number, b: number): boolean =>
      normals[a] * normals[b] + normals[a + 1] * normals[b + 1] + normals[a + 2] * normals[b + 2] >= patchFlatness;

    // A triangle goes by the index of its first corner.
    const placed = new Uint8Array(source.length);
    const patches: { sector: number; near: number; triangles: number[] }[] = [];
    for (let seed = 0; seed < source.length; seed += 3) {
      if (placed[seed]) continue;
      placed[seed] = 1;
      const triangles = [seed];
      for (let step = 0; step < triangles.length * 3 && triangles.length < patchSize; step++) {
        let corner = firstCorner[source[triangles[Math.floor(step / 3)] + (step % 3)]];
        // Bounded, so that a vertex with a huge fan cannot make this quadratic.
        for (let tries = 0; corner >= 0 && tries < 16; tries++, corner = nextCorner[corner]) {
          const other = corner - (corner % 3);
          if (placed[other] || !agree(seed, other)) continue;
          placed[other] = 1;
          triangles.push(other);
        }
      }
      const sector = sectorOf(normals, seed);
      patches.push({ sector, near: nearness(positions, source[seed], sector), triangles });
    }

    let to = 0;
    for (const { triangles } of patches.sort((a, b) => a.sector - b.sector || b.near - a.near)) {
      for (const triangle of triangles)
        for (let corner = 0; corner < 3; corner++) indices[to++] = source[triangle + corner];
    }
    for (const vertex of source) firstCorner[vertex] = -1;
  };
}
