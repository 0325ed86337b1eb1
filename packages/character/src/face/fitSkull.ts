import type { Vec3 } from '../data/vectors.ts';
import type { Box } from '../maths.ts';
import { DepthView } from './depthView.ts';

export interface Skull {
  centre: Vec3;
  radii: Vec3;
  /** The height of the chin's tip. */
  chin: number;
}

interface Slice {
  y: number;
  middle: number;
  width: number;
  /** The foremost point. */
  front: number;
}

/** Fits an ellipsoid to a face's skin, which may be a whole head on a neck, or a mask that ends at the hairline. */
export function fitSkull(front: DepthView, box: Box): Skull | undefined {
  const all = slicesOf(front);
  if (all.length < 4) return undefined;
  const slices = all.slice(chinSlice(all));
  const chin = slices[0].y;
  const halfWidth = breadth(slices) / 2;
  const area = slices.reduce((sum, { width }) => sum + width, 0);
  const middle = slices.reduce((sum, slice) => sum + slice.middle * slice.width, 0) / area;
  const faceZ = quantile(
    slices.map((slice) => slice.front),
    0.7,
  );
  const depth = faceZ - box.min[2];
  const wholeHead = depth > 1.6 * halfWidth;
  const halfHeight = Math.max((box.max[1] - chin) / 2, wholeHead ? 0 : 1.2 * halfWidth);
  const halfDepth = wholeHead ? Math.min(depth / 2, 1.5 * halfWidth) : 1.1 * halfWidth;
  if (!(Math.min(halfWidth, halfHeight, halfDepth) > 1e-4)) return undefined;
  return { centre: [middle, chin + halfHeight, faceZ - halfDepth], radii: [halfWidth, halfHeight, halfDepth], chin };
}

/** From the bottom up. */
function slicesOf(view: DepthView): Slice[] {
  const { size } = DepthView;
  const slices: Slice[] = [];
  for (let row = 0; row < size; row++) {
    const depths = view.depths.subarray(row * size, (row + 1) * size);
    const first = depths.findIndex(Number.isFinite);
    if (first < 0) continue;
    const from = view.acrossAt(first - 0.5);
    const to = view.acrossAt(depths.findLastIndex(Number.isFinite) + 0.5);
    slices.push({ y: view.upAt(row), middle: (from + to) / 2, width: to - from, front: Math.max(...depths) });
  }
  return slices;
}

function quantile(values: number[], share: number): number {
  return values.toSorted((a, b) => a - b)[Math.floor(share * (values.length - 1))];
}

/** The width of the head, but not of the few slices that hold its ears. */
function breadth(slices: Slice[]): number {
  return (
    1.03 *
    quantile(
      slices.map(({ width }) => width),
      0.65,
    )
  );
}

/** Going down from the face, the profile steps back from the chin to the throat. */
function chinSlice(slices: Slice[]): number {
  const upper = slices.slice(Math.floor(slices.length * 0.4));
  const faceZ = quantile(
    upper.map((slice) => slice.front),
    0.7,
  );
  const setBack = faceZ - 0.25 * breadth(upper);
  let slice = slices.findLastIndex(({ front }) => front >= faceZ);
  while (slice > 0 && slices[slice - 1].front > setBack) slice--;
  return slice;
}
