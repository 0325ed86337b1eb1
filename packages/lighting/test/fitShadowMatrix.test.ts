import fc from 'fast-check';
import { Matrix4, Vector3 } from 'three';
import { expect, it } from 'vitest';
import { fitShadowMatrix } from '../src/index.ts';

const coordinate = fc.integer({ min: -500, max: 500 }).map((value) => value / 100);
const point = fc.tuple(coordinate, coordinate, coordinate);
const toLight = fc.oneof(
  point.filter((vector) => vector.some(Boolean)),
  fc.constantFrom([0, 1, 0], [0, -2, 0]),
);
const fit = fc.record({
  center: point,
  radius: fc.constantFrom(0.01, 1, 30),
  toLight,
  mapSize: fc.constantFrom(16, 101, 2048),
  minClipDepth: fc.constantFrom(-1, 0),
});
const matrixOf = (options: Parameters<typeof fitShadowMatrix>[1]) =>
  new Matrix4().fromArray(fitShadowMatrix(Array(16).fill(Number.NaN), options));

it('holds the whole sphere tightly, with depth rising away from the light and the winding kept', () => {
  const property = fc.property(fit, (options) => {
    const matrix = matrixOf(options);
    const rows = [0, 1, 2].map((row) => new Vector3().setFromMatrixColumn(matrix.clone().transpose(), row));
    const middle = new Vector3().fromArray(options.center).applyMatrix4(matrix).toArray();
    for (const [axis, row] of rows.entries()) {
      const low = axis === 2 ? options.minClipDepth : -1;
      const reach = row.length() * options.radius;
      expect(middle[axis] + reach).toBeLessThan(1);
      expect(middle[axis] - reach).toBeGreaterThan(low);
      expect((2 * reach) / (1 - low)).toBeGreaterThan(1 - 5 / options.mapSize);
      expect(row.angleTo(rows[(axis + 1) % 3])).toBeCloseTo(Math.PI / 2, 6);
    }
    expect(rows[2].angleTo(new Vector3().fromArray(options.toLight))).toBeCloseTo(Math.PI, 6);
    expect(matrix.determinant()).toBeLessThan(0);
  });
  fc.assert(property, { seed: 1 });
});

it('moves a still point by whole texels as the sphere moves', () => {
  const property = fc.property(fit, point, (options, center) => {
    const [before, after] = [options, { ...options, center }].map((each) =>
      new Vector3(1, 2, 3).applyMatrix4(matrixOf(each)),
    );
    const texels = after.sub(before).multiplyScalar(options.mapSize / 2);
    for (const shift of [texels.x, texels.y]) expect(shift).toBeCloseTo(Math.round(shift), 5);
  });
  fc.assert(property, { seed: 2 });
});

it('says what is wrong, and leaves the matrix alone', () => {
  const good = { center: [0, 0, 0], radius: 1, toLight: [0, 1, 0], mapSize: 512 };
  const out = new Float32Array(16);
  for (const bad of [{ toLight: [0, 0, 0] }, { radius: 0 }, { mapSize: 4 }, { center: [0, 0] }]) {
    expect(() => fitShadowMatrix(out, { ...good, ...bad })).toThrow(Object.keys(bad)[0]);
  }
  expect(out.some(Boolean)).toBe(false);
  expect(fitShadowMatrix(out, good)).toBe(out);
});
