import { findNose, type Nose } from './findNose.ts';
import { bridgeHoles, depthAt, type FrontView, VIEW_SIZE, viewFromFront, viewWhole } from './frontView.ts';
import type { Triangles } from './mesh.ts';

/** The few proportions that the shadow is drawn from. Sockets, lips and facets cannot show in a map made of these. */
export interface Face {
  /** The line of symmetry. */
  x: number;
  /** The z of the brow and cheeks. */
  front: number;
  halfWidth: number;
  chin: { y: number; z: number };
  /** The jaw's width as a share of the face's. */
  jaw: number;
  nose?: Nose;
}

interface Row {
  y: number;
  middle: number;
  halfWidth: number;
}

/** The face is what lies within this many half-widths of the front. Ears, neck and buns lie further back. */
const FACE_DEPTH = 0.7;

function quantile(values: ArrayLike<number>, share: number): number {
  return Float64Array.from(values).sort()[Math.floor((values.length - 1) * share)];
}

export function measureFace(mesh: Triangles): Face {
  const rough = outlineFace(viewWhole(mesh));
  const middleY = (rough.rows[0].y + rough.rows[rough.rows.length - 1].y) / 2;
  const span = Math.max(3 * rough.halfWidth, 1.2 * 2 * (middleY - rough.rows[0].y));
  const closeUp = viewFromFront(mesh, rough.x, middleY, span);
  const { x, front, halfWidth, rows } = outlineFace(closeUp);
  const back = front - FACE_DEPTH * halfWidth;
  const view = bridgeHoles(closeUp, back);
  const chinY = findChin(view, x, halfWidth, rows);
  const jawRow = rows.find((row) => row.y >= chinY + 0.3 * halfWidth) ?? rows[0];
  const chinZ = depthAt(view, x, chinY + 0.05 * halfWidth);
  return {
    x,
    front,
    halfWidth,
    chin: { y: chinY, z: Math.max(chinZ, back) },
    jaw: jawRow.halfWidth / halfWidth,
    nose: findNose(closeUp, back, x, halfWidth, chinY),
  };
}

function outlineFace(view: FrontView): { x: number; front: number; halfWidth: number; rows: Row[] } {
  const covered = view.depth.filter((z) => z > -Infinity);
  if (covered.length === 0) throw new RangeError('the face has no area when seen from the front, which is +Z');
  const front = quantile(covered, 0.9);
  // Width and depth define each other. Growing from nothing settles on the face before the ears are reached.
  let halfWidth = view.texel;
  let rows: Row[] = [];
  for (let round = 0; round < 8; round++) {
    rows = rowsInFrontOf(view, front - FACE_DEPTH * halfWidth);
    halfWidth = quantile(
      rows.map((row) => row.halfWidth),
      0.7,
    );
  }
  const x = quantile(
    rows.map((row) => row.middle),
    0.5,
  );
  return { x, front, halfWidth, rows };
}

/** The longest unbroken stack of rows that reach past `z`, from the bottom. */
function rowsInFrontOf({ depth, left, bottom, texel }: FrontView, z: number): Row[] {
  let longest: Row[] = [];
  let stack: Row[] = [];
  for (let row = 0; row < VIEW_SIZE; row++) {
    let first = 0;
    let last = VIEW_SIZE - 1;
    while (first <= last && depth[row * VIEW_SIZE + first] < z) first++;
    while (first <= last && depth[row * VIEW_SIZE + last] < z) last--;
    if (first > last) {
      stack = [];
      continue;
    }
    stack.push({
      y: bottom + (row + 0.5) * texel,
      middle: left + ((first + last + 1) / 2) * texel,
      halfWidth: ((last + 1 - first) / 2) * texel,
    });
    if (stack.length > longest.length) longest = stack;
  }
  return longest;
}

/** The bottom of the face, or where the profile steps back for good to a neck that stands well forward. */
function findChin(view: FrontView, x: number, halfWidth: number, rows: Row[]): number {
  let foremostBelow = depthAt(view, x, rows[0].y);
  for (const { y } of rows.slice(0, rows.length >> 1)) {
    foremostBelow = Math.max(foremostBelow, depthAt(view, x, y));
    const above = y + 0.08 * halfWidth;
    const isClearOfEnd = y > rows[0].y + 0.1 * halfWidth;
    if (isClearOfEnd && depthAt(view, x, above) - foremostBelow > 0.35 * halfWidth) return above;
  }
  return rows[0].y;
}
