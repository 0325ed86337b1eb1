import type { Color } from './schema.ts';

/** One channel from sRGB to linear light, both from 0 to 1. */
export function decodeSrgb(encoded: number): number {
  return encoded <= 0.04045 ? encoded / 12.92 : ((encoded + 0.055) / 1.055) ** 2.4;
}

/** One channel from linear light to sRGB. It does not clamp. */
export function encodeSrgb(linear: number): number {
  return linear <= 0.0031308 ? 12.92 * linear : 1.055 * linear ** (1 / 2.4) - 0.055;
}

/** One linear channel of a colour, without allocating. */
export function linearChannel(color: Color, channel: number, space: 'srgb' | 'linear'): number {
  if (typeof color !== 'string' && space === 'linear') return color[channel];
  const encoded = typeof color === 'string' ? hexByte(color, 1 + 2 * channel) / 255 : color[channel];
  return decodeSrgb(encoded);
}

function hexByte(text: string, at: number): number {
  return 16 * Number.parseInt(text[at], 16) + Number.parseInt(text[at + 1], 16);
}

export function isHexColor(value: unknown): boolean {
  return typeof value === 'string' && /^#[\da-f]{6}$/i.test(value);
}

/** A colour as linear RGB. Three numbers are taken to be in `space`. */
export function linearColor(color: Color, space: 'srgb' | 'linear' = 'srgb'): [number, number, number] {
  if (typeof color === 'string' && !isHexColor(color)) throw new Error(`"${color}" is not a #rrggbb colour`);
  return [linearChannel(color, 0, space), linearChannel(color, 1, space), linearChannel(color, 2, space)];
}
