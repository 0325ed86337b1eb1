import type { Mesh } from '../data/character.ts';
import { type Box, sizeOf } from '../maths.ts';

/** Some triangles as seen from one end of an axis, in parallel projection. Depth grows toward the viewer. */
export class DepthView {
  static readonly size = 96;
  /** By row and column; -Infinity where there is nothing. Rows run up +Y, except in a view along Y. */
  readonly depths = new Float32Array(DepthView.size ** 2).fill(Number.NEGATIVE_INFINITY);
  /** The triangle that each depth is of. */
  readonly triangles = new Int32Array(DepthView.size ** 2);
  readonly #axis: number;
  readonly #sign: number;
  readonly #across: number;
  readonly #up: number;
  readonly #origin: number[];
  readonly #texel: number[];

  constructor({ positions, indices }: Mesh, triangles: number[], box: Box, axis: number, sign: number) {
    this.#axis = axis;
    this.#sign = sign;
    this.#across = axis === 0 ? 2 : 0;
    this.#up = axis === 1 ? 2 : 1;
    this.#origin = box.min;
    this.#texel = sizeOf(box).map((side) => Math.max(side, 1e-6) / DepthView.size);
    const corners = new Float64Array(9);
    for (const triangle of triangles) {
      for (let corner = 0; corner < 3; corner++) {
        const at = indices[triangle * 3 + corner] * 3;
        corners[corner * 3] = this.#toTexels(positions, at, this.#across) - 0.5;
        corners[corner * 3 + 1] = this.#toTexels(positions, at, this.#up) - 0.5;
        corners[corner * 3 + 2] = positions[at + axis] * sign;
      }
      this.#draw(corners, triangle);
    }
  }

  /** Where a column's and a row's centres lie. */
  acrossAt(column: number): number {
    return this.#origin[this.#across] + (column + 0.5) * this.#texel[this.#across];
  }

  upAt(row: number): number {
    return this.#origin[this.#up] + (row + 0.5) * this.#texel[this.#up];
  }

  /**
   * How far a point lies behind the surface: negative in front of it, -Infinity beside it. It takes the deepest
   * of the nearest texels, so that a slope does not hide itself.
   */
  burial(points: Float32Array, index: number): number {
    const { size } = DepthView;
    const column = Math.floor(this.#toTexels(points, index * 3, this.#across) - 0.5);
    const row = Math.floor(this.#toTexels(points, index * 3, this.#up) - 0.5);
    if (!(column >= 0 && row >= 0 && column < size - 1 && row < size - 1)) return Number.NEGATIVE_INFINITY;
    const at = row * size + column;
    const surface = Math.min(this.depths[at], this.depths[at + 1], this.depths[at + size], this.depths[at + size + 1]);
    return surface - points[index * 3 + this.#axis] * this.#sign;
  }

  #toTexels(points: Float32Array, at: number, axis: number): number {
    return (points[at + axis] - this.#origin[axis]) / this.#texel[axis];
  }

  #draw(c: Float64Array, triangle: number): void {
    const { size } = DepthView;
    const area = (c[3] - c[0]) * (c[7] - c[1]) - (c[6] - c[0]) * (c[4] - c[1]);
    if (area === 0) return;
    const firstColumn = Math.max(Math.ceil(Math.min(c[0], c[3], c[6])), 0);
    const lastColumn = Math.min(Math.max(c[0], c[3], c[6]), size - 1);
    const lastRow = Math.min(Math.max(c[1], c[4], c[7]), size - 1);
    for (let row = Math.max(Math.ceil(Math.min(c[1], c[4], c[7])), 0); row <= lastRow; row++) {
      for (let column = firstColumn; column <= lastColumn; column++) {
        const second = ((column - c[0]) * (c[7] - c[1]) - (c[6] - c[0]) * (row - c[1])) / area;
        const third = ((c[3] - c[0]) * (row - c[1]) - (column - c[0]) * (c[4] - c[1])) / area;
        if (second < -1e-6 || third < -1e-6 || second + third > 1 + 1e-6) continue;
        const depth = c[2] + second * (c[5] - c[2]) + third * (c[8] - c[2]);
        if (!(depth > this.depths[row * size + column])) continue;
        this.depths[row * size + column] = depth;
        this.triangles[row * size + column] = triangle;
      }
    }
  }
}
