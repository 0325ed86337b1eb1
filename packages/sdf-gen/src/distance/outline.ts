import type { Mask } from '../images.ts';
import { insideRuns, type Runs, withRoom } from './runs.ts';

/**
 * A mask reduced to what distances need, in memory that follows the length of its edge: the inside, and for each
 * texel beside the edge the nearest point on it. Row y's points run from `rows[y]` to `rows[y + 1]`, sorted by x.
 */
export interface Outline {
  inside: Runs;
  x: Float32Array;
  y: Float32Array;
  /** The column of the texel that each point belongs to. */
  columns: Uint16Array;
  rows: Uint32Array;
}

const HALF = 127.5;

/** `previous` lends its points to texels that are still beside the edge, so that a repair keeps the antialiasing. */
export function traceOutline(mask: Mask, previous?: Outline): Outline {
  const { width, height } = mask;
  const inside = insideRuns(mask);
  const rows = new Uint32Array(height + 1);
  const outline = { inside, x: new Float32Array(0), y: new Float32Array(0), columns: new Uint16Array(0), rows };
  const seenInRow = new Int32Array(width).fill(-1);
  const lent = new Int32Array(width).fill(-1);
  const columns = new Uint16Array(width);
  const point = new Float64Array(2);
  for (let y = 0; y < height; y++) {
    const count = edgeTexels(inside, y, seenInRow, columns);
    outline.x = withRoom(outline.x, rows[y] + count);
    outline.y = withRoom(outline.y, rows[y] + count);
    outline.columns = withRoom(outline.columns, rows[y] + count);
    if (previous) for (let i = previous.rows[y]; i < previous.rows[y + 1]; i++) lent[previous.columns[i]] = i;
    for (let i = 0; i < count; i++) {
      const column = columns[i];
      if (previous && lent[column] >= previous.rows[y]) {
        point[0] = previous.x[lent[column]];
        point[1] = previous.y[lent[column]];
      } else nearestEdgePoint(mask, column, y, point);
      insertSorted(outline, rows[y], rows[y] + i, point, column);
    }
    rows[y + 1] = rows[y] + count;
  }
  const total = rows[height];
  return {
    ...outline,
    x: outline.x.slice(0, total),
    y: outline.y.slice(0, total),
    columns: outline.columns.slice(0, total),
  };
}

/** Points lie within a texel of their columns, which come in order, so each moves a step or two at most. */
function insertSorted(
  { x, y, columns }: Outline,
  first: number,
  end: number,
  point: Float64Array,
  column: number,
): void {
  let at = end;
  for (; at > first && x[at - 1] > point[0]; at--) {
    x[at] = x[at - 1];
    y[at] = y[at - 1];
    columns[at] = columns[at - 1];
  }
  x[at] = point[0];
  y[at] = point[1];
  columns[at] = column;
}

/** Lists in order the columns of row y whose texels have a neighbour of the other class. */
function edgeTexels({ bounds, rows, width, height }: Runs, y: number, seenInRow: Int32Array, out: Uint16Array): number {
  const up = Math.max(y - 1, 0);
  const down = Math.min(y + 1, height - 1);
  let count = 0;
  let own = rows[y];
  let above = rows[up];
  let below = rows[down];
  for (let x = 0; x < width; ) {
    const ownEnd = own < rows[y + 1] ? bounds[own] : width;
    const aboveEnd = above < rows[up + 1] ? bounds[above] : width;
    const belowEnd = below < rows[down + 1] ? bounds[below] : width;
    const end = Math.min(ownEnd, aboveEnd, belowEnd);
    const differs = ((own ^ above) | (own ^ below)) & 1;
    const turns = end === ownEnd && end > 0 && end < width;
    for (let texel = differs ? x : turns ? end - 1 : end; texel < (turns ? end + 1 : end); texel++) {
      if (seenInRow[texel] !== y) out[count++] = texel;
      seenInRow[texel] = y;
    }
    if (end === ownEnd) own++;
    if (end === aboveEnd) above++;
    if (end === belowEnd) below++;
    x = end;
  }
  return count;
}

/** How far the edge lies from texel `i` towards its neighbour `step` away, 0..1; 2 if it is not between them. */
function crossing(data: Mask['data'], i: number, step: number, roomBehind: number, roomAhead: number): number {
  if (roomAhead < 1) return 2;
  const here = data[i];
  const there = data[i + step];
  if (!((here ^ there) & 0x80)) return 2;
  const behind = roomBehind > 0 ? data[i - step] : here;
  const beyond = roomAhead > 1 ? data[i + 2 * step] : there;
  // A crisp edge's greys are coverage, which adds up to its position. A soft one is a ramp through the half level.
  if (Math.abs(behind - beyond) < 255 || (behind ^ here) & 0x80) return (here - HALF) / (here - there);
  const covered = (here + there) / 255;
  return here > there ? covered - 0.5 : 1.5 - covered;
}

function nearestEdgePoint({ data, width, height }: Mask, x: number, y: number, point: Float64Array): void {
  const i = y * width + x;
  const toLeft = crossing(data, i, -1, width - 1 - x, x);
  const toRight = crossing(data, i, 1, x, width - 1 - x);
  const toTop = crossing(data, i, -width, height - 1 - y, y);
  const toBottom = crossing(data, i, width, y, height - 1 - y);
  const alongX = toLeft < toRight ? -toLeft : toRight;
  const alongY = toTop < toBottom ? -toTop : toBottom;
  const horizontal = Math.abs(alongX) <= Math.abs(alongY);
  let dx = horizontal ? alongX : 0;
  let dy = horizontal ? 0 : alongY;

  // Slide along the edge, whose normal is the Sobel gradient, to the foot of the perpendicular.
  const left = x > 0 ? -1 : 0;
  const right = x < width - 1 ? 1 : 0;
  const up = y > 0 ? i - width : i;
  const down = y < height - 1 ? i + width : i;
  const rising = data[up + right] - data[down + left];
  const falling = data[down + right] - data[up + left];
  const gx = falling + rising + 2 * (data[i + right] - data[i + left]);
  const gy = falling - rising + 2 * (data[down] - data[up]);
  const reach = dx * gx + dy * gy;
  const squared = gx * gx + gy * gy;
  // On a speck or a hairline the gradient says nothing about this crossing.
  const agrees = (data[i] < HALF ? reach : -reach) > 0.5 * Math.abs(dx + dy) * Math.sqrt(squared);
  if (agrees) {
    dx = (gx * reach) / squared;
    dy = (gy * reach) / squared;
  }
  point[0] = x + dx;
  point[1] = y + dy;
}
