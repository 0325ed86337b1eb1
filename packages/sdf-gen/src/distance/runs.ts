import type { Mask } from '../images.ts';

/** A set of texels. Row y's runs are the pairs [first, past the last) in `bounds`, from `rows[y]` to `rows[y + 1]`. */
export interface Runs {
  bounds: Uint16Array;
  rows: Uint32Array;
  width: number;
  height: number;
}

/** `array`, or a longer copy of it, with room for `length` items. */
export function withRoom<T extends Uint16Array | Float32Array>(array: T, length: number): T {
  if (length <= array.length) return array;
  const longer = new (array.constructor as new (length: number) => T)(length * 2);
  longer.set(array);
  return longer;
}

/** Collects rows from `writeRow`, which appends a row's bounds at `at` and returns where it stopped. */
export function buildRuns(
  width: number,
  height: number,
  writeRow: (y: number, bounds: Uint16Array, at: number) => number,
): Runs {
  const rows = new Uint32Array(height + 1);
  let bounds = new Uint16Array(0);
  for (let y = 0; y < height; y++) {
    bounds = withRoom(bounds, rows[y] + width + 1);
    rows[y + 1] = writeRow(y, bounds, rows[y]);
  }
  return { bounds: bounds.slice(0, rows[height]), rows, width, height };
}

const TOP_BITS = 0x80808080 | 0;

export function insideRuns({ data, width, height }: Mask): Runs {
  const view = new DataView(data.buffer, data.byteOffset, data.length);
  return buildRuns(width, height, (y, bounds, start) => {
    const row = y * width;
    const end = row + width;
    let at = start;
    let expected = 0;
    for (let i = row; i < end; i++) {
      // Most of a mask is flat, so skip it eight texels at a time.
      while (i + 8 < end) {
        if (((view.getInt32(i, true) ^ expected) | (view.getInt32(i + 4, true) ^ expected)) & TOP_BITS) break;
        i += 8;
      }
      if ((data[i] ^ expected) & 0x80) {
        bounds[at++] = i - row;
        expected ^= TOP_BITS;
      }
    }
    if (expected) bounds[at++] = width;
    return at;
  });
}

/** The texels of `a` that are not in `b`. */
export function subtract(a: Runs, b: Runs): Runs {
  return buildRuns(a.width, a.height, (y, bounds, start) => {
    let at = start;
    let i = a.rows[y];
    let j = b.rows[y];
    while (i < a.rows[y + 1]) {
      const x = j < b.rows[y + 1] ? Math.min(a.bounds[i], b.bounds[j]) : a.bounds[i];
      if (a.bounds[i] === x) i++;
      if (j < b.rows[y + 1] && b.bounds[j] === x) j++;
      // Every row holds pairs, so an odd index is within a run.
      if ((i & ~j & 1) !== (at & 1)) bounds[at++] = x;
    }
    return at;
  });
}

export function area({ bounds }: Runs): number {
  let sum = 0;
  for (let i = 0; i < bounds.length; i += 2) sum += bounds[i + 1] - bounds[i];
  return sum;
}

export function allTexels(width: number, height: number): Runs {
  return buildRuns(width, height, (_, bounds, at) => {
    bounds[at] = 0;
    bounds[at + 1] = width;
    return at + 2;
  });
}

/** Calls `visit` with each run's range of indices into a whole image. */
export function forEachRun({ bounds, rows, width, height }: Runs, visit: (start: number, end: number) => void): void {
  for (let y = 0; y < height; y++) {
    for (let i = rows[y]; i < rows[y + 1]; i += 2) visit(y * width + bounds[i], y * width + bounds[i + 1]);
  }
}
