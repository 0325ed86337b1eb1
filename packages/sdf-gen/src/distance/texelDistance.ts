import { Front } from './front.ts';
import type { Runs } from './runs.ts';

const NO_SITE = 0x7fffffff;

/** The exact distance from each texel to the nearest of the other class, negative inside. */
export function texelDistance(inside: Runs): Float32Array {
  const { bounds, rows, width, height } = inside;
  const distances = new Float32Array(width * height);
  // Between the two sweeps the result's memory holds whole squared distances.
  const squares = new Int32Array(distances.buffer);
  const siteX = new Float32Array(width);
  const siteY = new Float32Array(width);
  for (const step of [1, -1]) {
    for (const side of [0, 1]) {
      const front = new Front(width);
      for (let y = step > 0 ? 0 : height - 1; y >= 0 && y < height; y += step) {
        const ahead = Math.min(Math.max(y + step, 0), height - 1);
        const count = exposedTexels(inside, y, ahead, 1 - side, siteX);
        front.advance(y, siteX, siteY.fill(y, 0, count), 0, count);
        let site = 0;
        for (let i = rows[y] + side; i <= rows[y + 1]; i += 2) {
          const start = i > rows[y] ? bounds[i - 1] : 0;
          const end = i < rows[y + 1] ? bounds[i] : width;
          site =
            step > 0
              ? writeSquares(front, site, y, start, end, squares, y * width)
              : writeDistances(front, site, y, start, end, squares, y * width, distances, side ? -1 : 1);
        }
      }
    }
  }
  return distances;
}

/** Lists row y's texels of class `side` that touch the other class sideways or in row `ahead`. */
function exposedTexels(
  { bounds, rows, width }: Runs,
  y: number,
  ahead: number,
  side: number,
  out: Float32Array,
): number {
  let count = 0;
  let i = rows[y];
  let j = rows[ahead];
  let opensRun = false;
  for (let x = 0; x < width; ) {
    const ownEnd = i < rows[y + 1] ? bounds[i] : width;
    const aheadEnd = j < rows[ahead + 1] ? bounds[j] : width;
    const end = Math.min(ownEnd, aheadEnd);
    if ((i & 1) === side && end > x) {
      if ((j & 1) !== side) {
        for (let texel = x; texel < end; texel++) out[count++] = texel;
      } else {
        if (opensRun) out[count++] = x;
        if (end === ownEnd && end < width && !(opensRun && end - 1 === x)) out[count++] = end - 1;
      }
    }
    opensRun = end === ownEnd && end > 0;
    if (end === ownEnd) i++;
    if (end === aheadEnd) j++;
    x = end;
  }
  return count;
}

function writeSquares(
  front: Front,
  firstSite: number,
  y: number,
  start: number,
  end: number,
  squares: Int32Array,
  row: number,
): number {
  if (front.count === 0) {
    squares.fill(NO_SITE, row + start, row + end);
    return 0;
  }
  const { x: xs, y: ys, from } = front;
  let site = firstSite;
  for (let x = start; x < end; ) {
    while (from[site + 1] <= x) site++;
    const stop = Math.min(Math.ceil(from[site + 1]) | 0, end);
    const siteX = xs[site] | 0;
    const dy = (ys[site] | 0) - y;
    const dy2 = Math.imul(dy, dy);
    for (; x < stop; x++) squares[row + x] = Math.imul(x - siteX, x - siteX) + dy2;
  }
  return site;
}

function writeDistances(
  front: Front,
  firstSite: number,
  y: number,
  start: number,
  end: number,
  squares: Int32Array,
  row: number,
  distances: Float32Array,
  sign: number,
): number {
  if (front.count === 0) {
    for (let i = row + start; i < row + end; i++) {
      distances[i] = sign * (squares[i] === NO_SITE ? Infinity : Math.sqrt(squares[i]));
    }
    return 0;
  }
  const { x: xs, y: ys, from } = front;
  let site = firstSite;
  for (let x = start; x < end; ) {
    while (from[site + 1] <= x) site++;
    const stop = Math.min(Math.ceil(from[site + 1]) | 0, end);
    const siteX = xs[site] | 0;
    const dy = (ys[site] | 0) - y;
    const dy2 = Math.imul(dy, dy);
    for (; x < stop; x++) {
      const square = (Math.imul(x - siteX, x - siteX) + dy2) | 0;
      distances[row + x] = sign * Math.sqrt(Math.min(square, squares[row + x]));
    }
  }
  return site;
}
