import type { Raster } from '@celkit/images';
import { checkMap, type ThresholdMap } from './images.ts';

/**
 * `grey8`: one byte a texel. `grey16`: two, the high one first. `rg16`: RGBA with the high byte in R and the low in G,
 * because browsers upload only eight bits a channel; the value is (256·R + G) / 65535.
 */
export type Encoding = 'grey8' | 'grey16' | 'rg16';

const BYTES_PER_TEXEL = { grey8: 1, grey16: 2, rg16: 4 };

/** A map's values, clamped to 0..1, as bytes for a texture or an image file. */
export function encodeMap(map: ThresholdMap, encoding: Encoding): Uint8Array<ArrayBuffer> {
  checkMap(map);
  const { data } = map;
  if (!Object.hasOwn(BYTES_PER_TEXEL, encoding))
    throw new RangeError(`the encoding is grey8, grey16 or rg16, not ${encoding}`);
  const stride = BYTES_PER_TEXEL[encoding];
  const bytes = new Uint8Array(data.length * stride);
  const top = stride === 1 ? 255 : 65535;
  if (stride === 4) bytes.fill(255);
  for (let i = 0; i < data.length; i++) {
    const value = data[i];
    const level = value > 0 ? (value < 1 ? (value * top + 0.5) | 0 : top) : 0;
    if (stride === 1) bytes[i] = level;
    else {
      bytes[i * stride] = level >> 8;
      bytes[i * stride + 1] = level;
      if (stride === 4) bytes[i * 4 + 2] = 0;
    }
  }
  return bytes;
}

export function encodePixels(map: ThresholdMap, encoding: Encoding): Raster {
  const { width, height } = map;
  const channels = encoding === 'rg16' ? 4 : 1;
  return { data: encodeMap(map, encoding), width, height, channels, bits: encoding === 'grey16' ? 16 : 8 };
}
