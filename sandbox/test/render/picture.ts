import { expect } from 'vitest';

export const toByte = (linear) =>
  255 * (linear <= 0.0031308 ? 12.92 * linear : 1.055 * Math.min(linear, 1) ** (1 / 2.4) - 0.055);
export const toLinear = (byte) => (byte <= 10.3 ? byte / 255 / 12.92 : ((byte / 255 + 0.055) / 1.055) ** 2.4);
export const grey = (byte) => [byte, byte, byte];
export const range = (count) => Array.from({ length: count }, (_, index) => index);

/** Numbers, or lists of them, that differ by no more than the tolerance. */
export function expectNear(actual, expected, tolerance = 2, note = '') {
  const [found, wanted] = [[actual].flat(), [expected].flat()];
  const gap = Math.max(...wanted.map((value, at) => Math.abs(found[at] - value)));
  expect(gap, `${note} found ${found}, wanted ${wanted}`).toBeLessThanOrEqual(tolerance);
}

/** Places are in metres for the usual camera, which shows two metres from top to bottom. */
export class Picture {
  constructor({ width, height, data }) {
    Object.assign(this, { width, height, data, scale: height / 2 });
  }

  static fromBase64(text, width, height) {
    return new Picture({ width, height, data: new Uint8Array(Buffer.from(text, 'base64')) });
  }

  pixel(column, row) {
    const at = (row * this.width + column) * 4;
    return Array.from(this.data.subarray(at, at + 4));
  }

  columnOf = (x) => Math.floor(this.width / 2 + x * this.scale);
  rowOf = (y) => Math.floor(this.height / 2 - y * this.scale);
  xOf = (column) => (column + 0.5 - this.width / 2) / this.scale;
  yOf = (row) => (this.height / 2 - row - 0.5) / this.scale;

  at(x, y) {
    return this.pixel(this.columnOf(x), this.rowOf(y)).slice(0, 3);
  }

  /** Red, along a level line. */
  across(y, from, to) {
    const start = this.columnOf(from);
    return range(this.columnOf(to) - start).map((step) => this.pixel(start + step, this.rowOf(y))[0]);
  }

  /** Red, along an upright line, from the top. */
  down(x, from, to) {
    const start = this.rowOf(from);
    return range(this.rowOf(to) - start).map((step) => this.pixel(this.columnOf(x), start + step)[0]);
  }

  /** The place of each pixel that passes a test. */
  where(test) {
    return range(this.width * this.height).flatMap((at) => {
      const [column, row] = [at % this.width, Math.floor(at / this.width)];
      const place = { x: this.xOf(column), y: this.yOf(row), column, row };
      return test(this.pixel(column, row), place) ? [place] : [];
    });
  }

  /** The pixels in which a channel differs from another picture's by more than the tolerance. */
  changes(other, tolerance = 2) {
    return this.where((pixel, { column, row }) =>
      other.pixel(column, row).some((value, channel) => Math.abs(value - pixel[channel]) > tolerance),
    );
  }
}

/** How many pixels' worth of black a run of values holds. */
export const ink = (values) => values.reduce((sum, value) => sum + 1 - value / 255, 0);
export const isDark = ([red]) => red < 128;
export const span = (places, key) => [Math.min, Math.max].map((pick) => pick(...places.map((place) => place[key])));
export const middle = (places) =>
  ['x', 'y'].map((key) => places.reduce((sum, place) => sum + place[key], 0) / places.length);
