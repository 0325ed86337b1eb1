import { viewOf } from './bytes.ts';

const filters = { none: 0, sub: 1, up: 2, average: 3, paeth: 4 };

function filterAt(rows: Uint8Array, at: number): number {
  if (rows[at] > filters.paeth) throw new Error('its image data is damaged');
  return rows[at];
}

/** Undoes the row filters in place, and closes the rows up over their filter bytes. */
export function unfilter(rows: Uint8Array, rowBytes: number, height: number, pixelBytes: number): Uint8Array {
  let above: Uint8Array = new Uint8Array(rowBytes);
  for (let y = 0; y < height; y++) {
    const start = y * (rowBytes + 1);
    const filter = filterAt(rows, start);
    const row = rows
      .copyWithin(y * rowBytes, start + 1, start + 1 + rowBytes)
      .subarray(y * rowBytes, (y + 1) * rowBytes);
    unfilterBytes(filter, row, above, pixelBytes);
    above = row;
  }
  return rows.subarray(0, rowBytes * height);
}

/** Whichever neighbour is nearest to left + above - corner. It has no branches, which noisy pixels would mispredict. */
function paeth(left: number, above: number, corner: number): number {
  const threshold = corner * 3 - left - above;
  const high = left - ((left - above) & ((left - above) >> 31));
  const low = left + above - high;
  const upper = low ^ ((low ^ corner) & ((threshold - high) >> 31));
  return high ^ ((high ^ upper) & ((low - threshold) >> 31));
}

function unfilterBytes(filter: number, row: Uint8Array, above: Uint8Array, step: number): void {
  const { length } = row;
  if (filter === filters.sub) for (let i = step; i < length; i++) row[i] += row[i - step];
  else if (filter === filters.up) for (let i = 0; i < length; i++) row[i] += above[i];
  else if (filter === filters.average) {
    for (let i = 0; i < length; i++) row[i] += ((i < step ? 0 : row[i - step]) + above[i]) >> 1;
  } else if (filter === filters.paeth) {
    for (let i = 0; i < step; i++) row[i] += above[i];
    for (let i = step; i < length; i++) row[i] += paeth(row[i - step], above[i], above[i - step]);
  }
}

/** The same for 8-bit RGB and RGBA, a whole pixel at a time. It returns RGBA. */
export function unfilterPixels(rows: Uint8Array, width: number, height: number, pixelBytes: number): Uint8Array {
  const view = viewOf(rows);
  const pixels = new Int32Array(width * height);
  let above = new Int32Array(width);
  for (let y = 0; y < height; y++) {
    const row = pixels.subarray(y * width, (y + 1) * width);
    const start = y * (width * pixelBytes + 1);
    unfilterRow(filterAt(rows, start), view, start, pixelBytes, row, above);
    above = row;
  }
  return new Uint8Array(pixels.buffer);
}

function unfilterRow(
  filter: number,
  source: DataView,
  start: number,
  pixelBytes: number,
  row: Int32Array,
  above: Int32Array,
): void {
  // An RGB pixel is read with the byte before it, which always exists, and that byte is shifted out.
  const shift = (4 - pixelBytes) * 8;
  const opaque = pixelBytes === 3 ? 0xff << 24 : 0;
  let from = start + pixelBytes - 3;
  let left = 0;
  let corner = 0;
  for (let x = 0; x < row.length; x++, from += pixelBytes) {
    const up = above[x];
    let guess = 0;
    if (filter === 4) guess = paethPixel(left, up, corner);
    else if (filter === 2) guess = up;
    else if (filter === 1) guess = left;
    else if (filter === 3) guess = (left & up) + (((left ^ up) >> 1) & 0x7f7f7f7f);
    const delta = source.getInt32(from, true) >> shift;
    // Adds four bytes at once, with no carry between them.
    left = (((delta & 0x7f7f7f7f) + (guess & 0x7f7f7f7f)) ^ ((delta ^ guess) & ~0x7f7f7f7f)) | opaque;
    row[x] = left;
    corner = up;
  }
}

function paethPixel(left: number, above: number, corner: number): number {
  // Flat colour, of which painted textures are mostly made, needs no arithmetic.
  if (above === corner) return left;
  if (left === corner) return above;
  return (
    paeth(left & 255, above & 255, corner & 255) |
    (paeth((left >> 8) & 255, (above >> 8) & 255, (corner >> 8) & 255) << 8) |
    (paeth((left >> 16) & 255, (above >> 16) & 255, (corner >> 16) & 255) << 16) |
    (paeth(left >>> 24, above >>> 24, corner >>> 24) << 24)
  );
}
