import type { WeldedMesh } from './sumCorners.ts';
import { addScaled, cross, dot, setVector, subtract, unit, type Vec3, vectorAt } from './vector.ts';

// Triangles folded back by more than about 170° lie on opposite sides of a sheet.
const BACK_TO_BACK = -0.985;
// Bounds the work where very many triangles share one edge.
const MOST_NEIGHBOURS = 8;

/** One triangle's corner at a point. */
interface Wedge {
  vertex: number;
  /** The points at the far ends of its two edges. */
  from: number;
  to: number;
  normal: Vec3;
  angle: number;
  /** Union-find: leads to the wedge that stands for this one's side, and holds the side's sum. */
  parent?: Wedge;
  sum: Vec3;
  /** The previous wedge with the same `from`. */
  sibling?: Wedge;
}

function wedgeAt({ positions, corners, points, leastHeight }: WeldedMesh, corner: number): Wedge | undefined {
  const first = corner - (corner % 3);
  const vertex = corners[corner];
  const next = corners[first + ((corner + 1) % 3)];
  const previous = corners[first + ((corner + 2) % 3)];
  const origin = vectorAt(positions, vertex);
  const u = subtract(vectorAt(positions, next), origin);
  const v = subtract(vectorAt(positions, previous), origin);
  const area = cross(u, v);
  const normal = unit(area, leastHeight * Math.sqrt(dot(u, u) + dot(v, v) - dot(u, v)));
  if (!normal) return undefined;
  const angle = Math.atan2(dot(area, normal), dot(u, v));
  const [from, to] = [points[next], points[previous]];
  return { vertex, from, to, normal, angle, parent: undefined, sum: [0, 0, 0], sibling: undefined };
}

function sideOf(wedge: Wedge): Wedge {
  let side = wedge;
  while (side.parent) {
    side.parent = side.parent.parent ?? side.parent;
    side = side.parent;
  }
  return side;
}

/** Joins each wedge to the one that carries the surface on across its edge: the flattest, never its own back. */
function joinSides(wedges: Wedge[]): void {
  const byFrom = new Map<number, Wedge>();
  for (const wedge of wedges) {
    wedge.sibling = byFrom.get(wedge.from);
    byFrom.set(wedge.from, wedge);
  }
  for (const wedge of wedges) {
    let best: Wedge | undefined;
    let bestCosine = BACK_TO_BACK;
    let other = byFrom.get(wedge.to);
    for (let tried = 0; other && tried < MOST_NEIGHBOURS; other = other.sibling, tried++) {
      const cosine = dot(wedge.normal, other.normal);
      if (cosine <= bestCosine) continue;
      best = other;
      bestCosine = cosine;
    }
    if (best && sideOf(best) !== sideOf(wedge)) sideOf(wedge).parent = sideOf(best);
  }
  for (const wedge of wedges) {
    const side = sideOf(wedge);
    side.sum = addScaled(side.sum, wedge.normal, wedge.angle);
  }
}

/**
 * Where a point's normals cancel, as on a sheet doubled back to back, each vertex gets the sum of its own side.
 * Sides are found by walking across edges, which holds at folds too sharp to judge by direction.
 */
export function writeCancelledPoints(
  mesh: WeldedMesh,
  sums: Float32Array,
  cancelled: Uint8Array,
  normals: Float32Array,
): void {
  const { corners, points } = mesh;
  // Each cancelled point's corners, chained as a corner plus one, last first.
  const heads = new Int32Array(points.length);
  const links = new Int32Array(corners.length);
  for (let corner = 0; corner < corners.length; corner++) {
    const point = points[corners[corner]];
    if (cancelled[point] === 0) continue;
    links[corner] = heads[point];
    heads[point] = corner + 1;
  }
  const written = new Uint8Array(points.length);
  for (let point = 0; point < points.length; point++) {
    if (heads[point] === 0) continue;
    // Triangles that welding collapsed count only where there is nothing else.
    const hasWhole = sums[4 * point + 3] > 0;
    const wedges: Wedge[] = [];
    for (let link = heads[point]; link !== 0; link = links[link - 1]) {
      const wedge = wedgeAt(mesh, link - 1);
      if (wedge && !(hasWhole && (wedge.from === point || wedge.to === point || wedge.from === wedge.to))) {
        wedges.push(wedge);
      }
    }
    joinSides(wedges);
    // A vertex that both sides share ends with its first triangle's side.
    for (const wedge of wedges) {
      const normal = unit(sideOf(wedge).sum, 1e-5 * wedge.angle) ?? wedge.normal;
      setVector(normals, wedge.vertex, normal);
      written[wedge.vertex] = 1;
      if (!written[point]) setVector(normals, point, normal);
    }
  }
  for (let vertex = 0; vertex < points.length; vertex++) {
    if (cancelled[points[vertex]] && !written[vertex]) setVector(normals, vertex, vectorAt(normals, points[vertex]));
  }
}
