export interface MeshArrays {
  positions: Float32Array;
  indices?: Uint8Array | Uint16Array | Uint32Array;
}

export interface SmoothOptions {
  /** Vertices this close are one point, as a fraction of the mesh's longest side. */
  tolerance?: number;
}

/** Welded, angle-weighted unit normals: xyz a vertex, in object space. */
export function smoothNormals(
  { positions, indices }: MeshArrays,
  { tolerance = 1e-5 }: SmoothOptions = {},
): Float32Array {
  const count = positions.length / 3;
  const cell = positions.reduce((most, value) => Math.max(most, Math.abs(value)), 0) * tolerance || 1e-30;
  const seen = new Map<string, number>();
  const points = Uint32Array.from({ length: count }, (_, vertex) => {
    const key = [0, 1, 2].map((axis) => Math.round(positions[3 * vertex + axis] / cell)).join();
    if (!seen.has(key)) seen.set(key, vertex);
    return seen.get(key) ?? vertex;
  });
  const own = new Float64Array(3 * count);
  const shared = new Float64Array(3 * count);
  const corners = indices ?? points.map((_, vertex) => vertex);
  for (let corner = 0; corner < corners.length; corner++) {
    const [a, b, c] = [0, 1, 2].map((step) => corners[corner - (corner % 3) + ((corner + step) % 3)]);
    const [u, v] = [b, c].map((to) => [0, 1, 2].map((axis) => positions[3 * to + axis] - positions[3 * a + axis]));
    const normal = [u[1] * v[2] - u[2] * v[1], u[2] * v[0] - u[0] * v[2], u[0] * v[1] - u[1] * v[0]];
    const area = Math.hypot(...normal);
    if (!(area > 0)) continue;
    const weight = Math.atan2(area, u[0] * v[0] + u[1] * v[1] + u[2] * v[2]) / area;
    for (let axis = 0; axis < 3; axis++) {
      own[3 * a + axis] += weight * normal[axis];
      shared[3 * points[a] + axis] += weight * normal[axis];
    }
  }
  const normals = new Float32Array(3 * count);
  for (let vertex = 0; vertex < count; vertex++) {
    const sums = [
      shared.subarray(3 * points[vertex], 3 * points[vertex] + 3),
      own.subarray(3 * vertex, 3 * vertex + 3),
    ];
    const sum = [...(sums.find((candidate) => Math.hypot(...candidate) > 1e-4) ?? [0, 1, 0])];
    normals.set(
      sum.map((value) => value / Math.hypot(...sum)),
      3 * vertex,
    );
  }
  return normals;
}
