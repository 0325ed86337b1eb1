import { type Color, encodeSrgb, linearColor } from '@celkit/core';

export interface ColorStop {
  /** 0..1. Two stops at one position make a hard step, in the order given. */
  readonly position: number;
  /** `#rrggbb`, or three linear numbers. */
  readonly color: Color;
}

/** Each stop as linear red, green, blue and position, in order of position. */
function sortedColumns(stops: readonly ColorStop[], path: string): number[][] {
  if (!stops?.length) throw new Error(`${path}: expected a list of at least one stop`);
  const columns = stops.map((stop, index) => {
    const { position, color } = stop ?? {};
    if (!(typeof position === 'number' && position >= 0 && position <= 1)) {
      throw new Error(`${path}[${index}].position: expected a number from 0 to 1, not ${position}`);
    }
    const isColor =
      typeof color === 'string'
        ? /^#[\da-f]{6}$/i.test(color)
        : color?.length === 3 && color.every((value) => Number.isFinite(value) && value >= 0);
    if (!isColor) throw new Error(`${path}[${index}].color: expected "#rrggbb" or 3 numbers from 0 up, not ${color}`);
    return [...linearColor(color, 'linear'), position];
  });
  return columns.sort((a, b) => a[3] - b[3]);
}

/** Values for `rampGradientParameters`, from one to eight stops in any order. */
export function gradientFromStops(stops: readonly ColorStop[]): { lowStops: number[]; highStops: number[] } {
  const columns = sortedColumns(stops, 'stops');
  if (columns.length > 8) throw new Error(`stops: a gradient holds 8, not ${columns.length}; a ramp image holds more`);
  const values = Array.from({ length: 8 }, (_, index) => columns[Math.min(index, columns.length - 1)]).flat();
  return { lowStops: values.slice(0, 16), highStops: values.slice(16) };
}

function channelAt(columns: number[][], x: number, channel: number): number {
  const next = columns.findIndex((column) => column[3] > x);
  if (next <= 0) return columns[next === 0 ? 0 : columns.length - 1][channel];
  const before = columns[next - 1];
  const after = columns[next];
  return before[channel] + ((after[channel] - before[channel]) * (x - before[3])) / (after[3] - before[3]);
}

function srgbByte(linear: number): number {
  return Math.round(255 * encodeSrgb(Math.min(linear, 1)));
}

/**
 * A ramp image as opaque sRGB RGBA bytes, with a row of texels for each list of stops, top row first.
 * Colours blend in linear light, as in `rampGradient`.
 */
export function rampFromStops(
  rows: readonly (readonly ColorStop[])[],
  width: number = 256,
): { width: number; height: number; data: Uint8Array<ArrayBuffer> } {
  if (!rows?.length) throw new Error('rows: expected at least one list of stops');
  if (!Number.isInteger(width) || width < 2) throw new Error(`width: expected a whole number from 2 up, not ${width}`);
  const data = new Uint8Array(4 * width * rows.length).fill(255);
  for (const [row, stops] of rows.entries()) {
    const columns = sortedColumns(stops, `rows[${row}]`);
    for (let texel = 0; texel < width; texel++) {
      // The end texels hold the end colours exactly, so that full light is not dimmed.
      const x = texel / (width - 1);
      for (let channel = 0; channel < 3; channel++) {
        data[4 * (row * width + texel) + channel] = srgbByte(channelAt(columns, x, channel));
      }
    }
  }
  return { width, height: rows.length, data };
}
