/**
 * out = a · b, for column-major matrices whose last row is 0, 0, 0, 1. `out` may be `b`.
 * gl-matrix's own product also sees plain arrays elsewhere, after which the engine allocates for every element.
 */
export function multiplyAffine(out: Float32Array, a: Float32Array, b: Float32Array): void {
  for (let column = 0; column < 16; column += 4) {
    const x = b[column];
    const y = b[column + 1];
    const z = b[column + 2];
    const w = column === 12 ? 1 : 0;
    out[column] = a[0] * x + a[4] * y + a[8] * z + a[12] * w;
    out[column + 1] = a[1] * x + a[5] * y + a[9] * z + a[13] * w;
    out[column + 2] = a[2] * x + a[6] * y + a[10] * z + a[14] * w;
    out[column + 3] = w;
  }
}
