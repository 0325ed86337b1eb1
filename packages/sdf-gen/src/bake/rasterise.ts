/**
 * Visits each texel whose centre a triangle covers, whichever way it winds.
 * `points` is x and y a vertex, in texels; `visit` gets the three vertices and the weights of the last two.
 */
export function rasterise(
  points: Float32Array,
  indices: ArrayLike<number>,
  size: number,
  visit: (texel: number, a: number, b: number, c: number, weightB: number, weightC: number) => void,
): void {
  // Keeps a texel on a shared edge from slipping between two triangles.
  const slack = 1e-6;
  for (let corner = 0; corner < indices.length; corner += 3) {
    const a = indices[corner];
    const b = indices[corner + 1];
    const c = indices[corner + 2];
    const ax = points[2 * a] - 0.5;
    const ay = points[2 * a + 1] - 0.5;
    const bx = points[2 * b] - 0.5 - ax;
    const by = points[2 * b + 1] - 0.5 - ay;
    const cx = points[2 * c] - 0.5 - ax;
    const cy = points[2 * c + 1] - 0.5 - ay;
    const scale = 1 / (bx * cy - by * cx);
    if (!Number.isFinite(scale)) continue;
    const left = Math.max(Math.ceil(ax + Math.min(0, bx, cx)), 0);
    const right = Math.min(Math.floor(ax + Math.max(0, bx, cx)), size - 1);
    const bottom = Math.min(Math.floor(ay + Math.max(0, by, cy)), size - 1);
    for (let y = Math.max(Math.ceil(ay + Math.min(0, by, cy)), 0); y <= bottom; y++) {
      for (let x = left; x <= right; x++) {
        const weightB = ((x - ax) * cy - (y - ay) * cx) * scale;
        const weightC = ((y - ay) * bx - (x - ax) * by) * scale;
        if (weightB >= -slack && weightC >= -slack && weightB + weightC <= 1 + slack) {
          visit(y * size + x, a, b, c, weightB, weightC);
        }
      }
    }
  }
}

/** One axis of the position at a point of a triangle. */
export function interpolate(
  positions: ArrayLike<number>,
  axis: number,
  a: number,
  b: number,
  c: number,
  weightB: number,
  weightC: number,
): number {
  const origin = positions[3 * a + axis];
  return origin + weightB * (positions[3 * b + axis] - origin) + weightC * (positions[3 * c + axis] - origin);
}
