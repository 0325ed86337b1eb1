import type { Triangles } from './mesh.ts';
import { interpolate, rasterise } from './rasterise.ts';

export const VIEW_SIZE = 160;

/** An orthographic depth picture from the front. Row 0 is the lowest, and empty texels are −Infinity. */
export interface FrontView {
  depth: Float32Array;
  left: number;
  bottom: number;
  texel: number;
}

export function viewFromFront({ positions, indices }: Triangles, x: number, y: number, side: number): FrontView {
  const left = x - side / 2;
  const bottom = y - side / 2;
  const texel = side / VIEW_SIZE;
  const points = new Float32Array((positions.length / 3) * 2);
  for (const vertex of indices) {
    points[2 * vertex] = (positions[3 * vertex] - left) / texel;
    points[2 * vertex + 1] = (positions[3 * vertex + 1] - bottom) / texel;
  }
  const depth = new Float32Array(VIEW_SIZE * VIEW_SIZE).fill(-Infinity);
  rasterise(points, indices, VIEW_SIZE, (i, a, b, c, weightB, weightC) => {
    depth[i] = Math.max(depth[i], interpolate(positions, 2, a, b, c, weightB, weightC));
  });
  return { depth, left, bottom, texel };
}

export function viewWhole(mesh: Triangles): FrontView {
  const min = [Infinity, Infinity];
  const max = [-Infinity, -Infinity];
  for (const vertex of mesh.indices) {
    for (let axis = 0; axis < 2; axis++) {
      min[axis] = Math.min(min[axis], mesh.positions[3 * vertex + axis]);
      max[axis] = Math.max(max[axis], mesh.positions[3 * vertex + axis]);
    }
  }
  const side = Math.max(max[0] - min[0], max[1] - min[1]) * 1.02;
  return viewFromFront(mesh, (min[0] + max[0]) / 2, (min[1] + max[1]) / 2, side);
}

/** The foremost of the two texels either side of a point. */
export function depthAt({ depth, left, bottom, texel }: FrontView, x: number, y: number): number {
  const column = Math.round((x - left) / texel);
  const row = Math.floor((y - bottom) / texel);
  if (column < 1 || column >= VIEW_SIZE || row < 0 || row >= VIEW_SIZE) return -Infinity;
  return Math.max(depth[row * VIEW_SIZE + column - 1], depth[row * VIEW_SIZE + column]);
}

/** Spans each row's gaps, where it falls behind `z`, with straight lines. */
export function bridgeHoles(view: FrontView, z: number): FrontView {
  const depth = view.depth.slice();
  for (let row = 0; row < depth.length; row += VIEW_SIZE) {
    for (let i = row, last = -1; i < row + VIEW_SIZE; i++) {
      if (depth[i] < z) continue;
      for (let gap = last + 1; last >= 0 && gap < i; gap++) {
        depth[gap] = depth[last] + ((depth[i] - depth[last]) * (gap - last)) / (i - last);
      }
      last = i;
    }
  }
  return { ...view, depth };
}
