import type { Corners } from './shape.ts';

/** Triangles that wait to be taken, in the order in which they came. A mesh may hold the same one several times. */
export class TriangleQueue {
  /** For each triangle: the two corners after its least, its source, its value, and the next with that least corner. */
  private readonly rows: Int32Array;
  private readonly first: Int32Array;
  private readonly last: Int32Array;
  private end = 0;

  constructor(vertexCount: number, triangleCount: number) {
    this.rows = new Int32Array(triangleCount * 5);
    this.first = new Int32Array(vertexCount).fill(-1);
    this.last = new Int32Array(vertexCount);
  }

  add(source: number, corners: Corners, at: number, value: number): void {
    const { rows, first, last, end } = this;
    const turn = leastCorner(corners, at);
    const vertex = corners[at + turn];
    rows[end] = corners[at + ((turn + 1) % 3)];
    rows[end + 1] = corners[at + ((turn + 2) % 3)];
    rows[end + 2] = source;
    rows[end + 3] = value;
    rows[end + 4] = -1;
    if (first[vertex] < 0) first[vertex] = end;
    else rows[last[vertex] + 4] = end;
    last[vertex] = end;
    this.end += 5;
  }

  /** Gives its value, or -1. Nothing may be added afterwards. */
  take(source: number, corners: Corners, at: number): number {
    const { rows, first } = this;
    const turn = leastCorner(corners, at);
    const [vertex, second, third] = [
      corners[at + turn],
      corners[at + ((turn + 1) % 3)],
      corners[at + ((turn + 2) % 3)],
    ];
    for (let row = first[vertex], before = -1; row >= 0; before = row, row = rows[row + 4]) {
      if (rows[row] !== second || rows[row + 1] !== third || rows[row + 2] !== source) continue;
      if (before < 0) first[vertex] = rows[row + 4];
      else rows[before + 4] = rows[row + 4];
      return rows[row + 3];
    }
    return -1;
  }
}

/** From there on, a triangle reads the same however it was written. */
function leastCorner(corners: Corners, at: number): number {
  if (corners[at] <= corners[at + 1] && corners[at] <= corners[at + 2]) return 0;
  return corners[at + 1] <= corners[at + 2] ? 1 : 2;
}
