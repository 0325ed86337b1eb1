import { Front } from './front.ts';
import type { Outline } from './outline.ts';
import type { Runs } from './runs.ts';

export interface Request {
  texels: Runs;
  /** A whole image, written at `texels` only. */
  squares: Float32Array;
}

/** Writes the squared distance to the outline's edge, or Infinity if it has none, at just the texels asked for. */
export function squaredEdgeDistance(outline: Outline, requests: Request[]): void {
  const { width, height } = outline.inside;
  for (const step of [1, -1]) {
    const front = new Front(width);
    for (let y = step > 0 ? 0 : height - 1; y >= 0 && y < height; y += step) {
      front.advance(y, outline.x, outline.y, outline.rows[y], outline.rows[y + 1]);
      for (const request of requests) lowerRow(front, y, request, step > 0);
    }
  }
}

function lowerRow(front: Front, y: number, { texels, squares }: Request, isFirstSweep: boolean): void {
  const { x: xs, y: ys, from, count } = front;
  const { bounds, rows, width } = texels;
  const row = y * width;
  let site = 0;
  for (let run = rows[y]; run < rows[y + 1]; run += 2) {
    const end = bounds[run + 1];
    if (isFirstSweep) squares.fill(Infinity, row + bounds[run], row + end);
    if (count === 0) continue;
    for (let x = bounds[run]; x < end; ) {
      while (from[site + 1] <= x) site++;
      const stop = Math.min(Math.ceil(from[site + 1]) | 0, end);
      const siteX = xs[site];
      const dy2 = (ys[site] - y) * (ys[site] - y);
      for (; x < stop; x++) {
        const square = (x - siteX) * (x - siteX) + dy2;
        if (square < squares[row + x]) squares[row + x] = square;
      }
    }
  }
}
