/** One byte a texel, row by row from the top. Values of 128 and above are inside, or lit. */
export interface Mask {
  data: Uint8Array | Uint8ClampedArray;
  width: number;
  height: number;
}

/** For each texel, (1 − cos θ) / 2 of the light angle θ at which it goes dark. Row by row from the top. */
export interface ThresholdMap {
  data: Float32Array;
  width: number;
  height: number;
}

/** Four bytes a texel with straight alpha, as in ImageData. */
export interface RgbaImage {
  data: Uint8Array | Uint8ClampedArray;
  width: number;
  height: number;
}

/** Squared distances across an image of this side still fit a 32-bit integer, and positions 16 bits. */
export const MAX_SIDE = 16384;

export function checkSize(width: number, height: number, name?: string): void {
  const subject = name ? `${name}: ` : '';
  if (!Number.isInteger(width) || !Number.isInteger(height) || width < 1 || height < 1) {
    throw new RangeError(`${subject}the size must be whole numbers above zero, not ${width}×${height}`);
  }
  if (width > MAX_SIDE || height > MAX_SIDE) {
    throw new RangeError(`${subject}${width}×${height} is over the limit of ${MAX_SIDE} texels a side`);
  }
}

export function checkMask({ data, width, height }: Mask, name: string): void {
  checkSize(width, height, name);
  if (!ArrayBuffer.isView(data) || data.BYTES_PER_ELEMENT !== 1) {
    throw new TypeError(`${name}: data must be a Uint8Array`);
  }
  if (data.length !== width * height) {
    throw new RangeError(`${name}: ${width}×${height} needs ${width * height} bytes, one a texel, not ${data.length}`);
  }
}

export function checkMap({ data, width, height }: ThresholdMap): void {
  checkSize(width, height, 'map');
  if (data.length !== width * height) {
    throw new RangeError(`map: ${width}×${height} needs ${width * height} values, not ${data.length}`);
  }
}

export function thresholdAt(degrees: number): number {
  return (1 - Math.cos((degrees * Math.PI) / 180)) / 2;
}

export function angleAt(threshold: number): number {
  return (Math.acos(1 - 2 * threshold) * 180) / Math.PI;
}

export function checkAngles(angles: readonly number[]): void {
  const bad = angles.findIndex((angle) => !(angle >= 0 && angle <= 180));
  if (bad >= 0) throw new RangeError(`angles lie between 0° and 180°, and ${angles[bad]} does not`);
}
