import { Earcut } from 'three/src/extras/Earcut.js';
import type { Budget } from '../Budget.ts';
import { checkIndex } from '../errors.ts';
import { type FbxRecord, type Numbers, numbersIn } from './record.ts';

/** A mesh's polygons, and triangles that cover them. A corner is one polygon's use of a point. */
export interface Polygons {
  /** xyz a point. */
  positions: Numbers;
  pointOfCorner: Uint32Array;
  polygonOfCorner: Uint32Array;
  /** Three corners a triangle. */
  triangles: Uint32Array;
}

export function readPolygons(geometry: FbxRecord, budget: Budget): Polygons {
  const stored = numbersIn(geometry, 'PolygonVertexIndex');
  const positions = numbersIn(geometry, 'Vertices');
  const pointCount = Math.floor(positions.length / 3);
  // Points and lines are not drawn, but cost as much to read as triangles.
  let triangleCount = 0;
  let polygonCount = 0;
  for (let corner = 0, start = 0; corner < stored.length; corner++) {
    if (stored[corner] >= 0 && corner < stored.length - 1) continue;
    triangleCount += Math.max(corner - start - 1, 0);
    polygonCount++;
    start = corner + 1;
  }
  budget.spend('triangles', Math.max(triangleCount, polygonCount));
  budget.spend('decodedElements', pointCount * 8);
  const polygons: Polygons = {
    positions,
    pointOfCorner: new Uint32Array(stored.length),
    polygonOfCorner: new Uint32Array(stored.length),
    triangles: new Uint32Array(triangleCount * 3),
  };
  const { pointOfCorner, polygonOfCorner, triangles } = polygons;
  let filled = 0;
  for (let corner = 0, start = 0, polygon = 0; corner < stored.length; corner++) {
    // The last corner of each polygon is stored with its bits inverted.
    const point = stored[corner] < 0 ? -stored[corner] - 1 : stored[corner];
    pointOfCorner[corner] = point < pointCount ? point : checkIndex(point, pointCount, 'a polygon uses vertex');
    polygonOfCorner[corner] = polygon;
    if (stored[corner] >= 0 && corner < stored.length - 1) continue;
    const count = corner + 1 - start;
    if (count === 3) for (let i = 0; i < 3; i++) triangles[filled++] = start + i;
    else if (count > 3) for (const i of triangulate(polygons, start, count, budget)) triangles[filled++] = start + i;
    start = corner + 1;
    polygon++;
  }
  return { ...polygons, triangles: triangles.subarray(0, filled) };
}

const maxConcaveCorners = 512;
const quadSplits = [
  [0, 1, 2, 0, 2, 3],
  [1, 2, 3, 1, 3, 0],
];

/** Triples of the polygon's own corners, which wind as it does. It may be concave. */
function triangulate({ positions, pointOfCorner }: Polygons, start: number, count: number, budget: Budget): number[] {
  const at = (corner: number, axis: number): number =>
    positions[pointOfCorner[start + (corner % count)] * 3 + (axis % 3)];
  // The polygon is laid flat along the axis that shows most of its area.
  let [across, area] = [0, 0];
  for (let axis = 0; axis < 3; axis++) {
    let sum = 0;
    for (let i = 0; i < count; i++) sum += at(i, axis) * at(i + 1, axis + 1) - at(i + 1, axis) * at(i, axis + 1);
    if (Math.abs(sum) > Math.abs(area)) [across, area] = [axis, sum];
  }
  const isReversed = (a: number, b: number, c: number): boolean => {
    const first = (at(b, across) - at(a, across)) * (at(c, across + 1) - at(a, across + 1));
    return (first - (at(c, across) - at(a, across)) * (at(b, across + 1) - at(a, across + 1))) * area < 0;
  };
  if (count === 4) return quadSplits[Number(isReversed(0, 1, 2) || isReversed(0, 2, 3))];
  if (count > maxConcaveCorners) return Array.from({ length: count - 2 }, (_, i) => [0, i + 1, i + 2]).flat();
  // A polygon that crosses itself takes up to cubic time.
  budget.spend('decodedElements', count * 20 + count ** 3 / 16);
  const flat = Array.from({ length: count * 2 }, (_, i) => at(i >> 1, across + (i & 1)));
  const corners = flat.every(Number.isFinite) ? Earcut.triangulate(flat).slice(0, (count - 2) * 3) : [];
  for (let i = 0; i < corners.length; i += 3) {
    if (isReversed(corners[i], corners[i + 1], corners[i + 2]))
      [corners[i], corners[i + 1]] = [corners[i + 1], corners[i]];
  }
  return corners;
}
