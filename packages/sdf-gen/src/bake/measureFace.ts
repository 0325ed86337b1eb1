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
  /** The tip, and how far it stands out in half-widths. */
  nose?: { y: number; z: number; height: number };
}

interface Row {
  y: number;
  middle: number;
  halfWidth: number;
}

/** The face is what lies within this many half-widths of the front. Ears, neck and buns lie further back. */
const FACE_DEPTH = 0.7;
/** A smooth ball scores 0.02. */
const LEAST_NOSE_HEIGHT = 0.032;
const LEAST_HOLLOW = 0.01;

function quantile(values: ArrayLike<number>, share: number): number {
  return Float64Array.from(values).sort()[Math.floor((values.length - 1) * share)];
}

export function measureFace(mesh: Triangles): Face {
  const rough = outlineFace(viewWhole(mesh));
  const middleY = (rough.rows[0].y + rough.rows[rough.rows.length - 1].y) / 2;
  const span = Math.max(3 * rough.halfWidth, 1.2 * 2 * (middleY - rough.rows[0].y));
  const view = viewFromFront(mesh, rough.x, middleY, span);
  const { x, front, halfWidth, rows } = outlineFace(view);
  // Otherwise the lip above an open mouth would pass for a nose.
  bridgeHoles(view, front - FACE_DEPTH * halfWidth);
  const chinY = findChin(view, x, halfWidth, rows);
  const jawRow = rows.find((row) => row.y >= chinY + 0.3 * halfWidth) ?? rows[0];
  const chinZ = depthAt(view, x, chinY + 0.05 * halfWidth);
  return {
    x,
    front,
    halfWidth,
    chin: { y: chinY, z: Math.max(chinZ, front - FACE_DEPTH * halfWidth) },
    jaw: jawRow.halfWidth / halfWidth,
    nose: findNose(view, x, halfWidth, chinY),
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

/** The point of the profile that stands out most from what is above, below and beside it. */
function findNose(view: FrontView, x: number, halfWidth: number, chinY: number): Face['nose'] {
  const reach = 0.2 * halfWidth;
  const beside = (distance: number, y: number): number =>
    Math.max(depthAt(view, x - distance, y), depthAt(view, x + distance, y));
  let nose: Face['nose'];
  for (let y = chinY + 0.3 * halfWidth; y < chinY + 1.5 * halfWidth; y += view.texel) {
    const z = depthAt(view, x, y);
    const above = depthAt(view, x, y + reach);
    const below = depthAt(view, x, y - reach);
    const height = Math.min(z - (above + below) / 2, z - beside(reach, y)) / halfWidth;
    if (z < below || !Number.isFinite(height) || height <= (nose?.height ?? LEAST_NOSE_HEIGHT)) continue;
    // The corners of a faceted ball stand out too, but only a nose has a hollow beside, above or below it.
    const hollows = [0.75 * reach, reach, 1.5 * reach].flatMap((step) => [
      z + beside(2 * step, y) - 2 * beside(step, y),
      z + depthAt(view, x, y + 2 * step) - 2 * depthAt(view, x, y + step),
      y - 2 * step > chinY ? z + depthAt(view, x, y - 2 * step) - 2 * depthAt(view, x, y - step) : 0,
    ]);
    if (hollows.some((hollow) => hollow > LEAST_HOLLOW * halfWidth)) nose = { y, z, height };
  }
  return nose && { ...nose, ...foremostNear(view, x, nose.y, reach / 2) };
}

function foremostNear(view: FrontView, x: number, middle: number, reach: number): { y: number; z: number } {
  let best = { y: middle, z: depthAt(view, x, middle) };
  for (let y = middle - reach / 2; y <= middle + reach / 2; y += view.texel) {
    const z = depthAt(view, x, y);
    if (z > best.z) best = { y, z };
  }
  return best;
}
