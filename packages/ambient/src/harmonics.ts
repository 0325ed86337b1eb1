import { type Color, linearColor } from '@celkit/core';

/** An environment as `ambientHarmonicsParameters` takes it: nine coefficients a colour channel. */
export interface Harmonics {
  red: number[];
  green: number[];
  blue: number[];
}

/** A panorama, top row first, laid out as in three.js: its middle faces +X, and +Z lies a quarter to the right. */
export interface Equirectangular {
  width: number;
  height: number;
  /** RGB or RGBA; alpha is ignored. Bytes are sRGB, and floats are linear. */
  data: Uint8Array | Uint8ClampedArray | Float32Array;
}

function byChannel(coefficients: (channel: number) => number[]): Harmonics {
  return { red: coefficients(0), green: coefficients(1), blue: coefficients(2) };
}

/**
 * An environment in which a surface takes `sky` facing up, `horizon` facing sideways and `ground` facing down.
 * Colours are `#rrggbb`, or three linear numbers.
 */
export function harmonicsFromColors(colors: { sky: Color; horizon: Color; ground: Color }): Harmonics {
  const [sky, horizon, ground] = (['sky', 'horizon', 'ground'] as const).map((key) => {
    const color = colors[key];
    if (typeof color !== 'string' && !(color?.length === 3 && color.every(Number.isFinite))) {
      throw new Error(`harmonicsFromColors: ${key} must be "#rrggbb" or three numbers`);
    }
    return linearColor(color, 'linear');
  });
  return byChannel((channel) => {
    // horizon + slope y + curve yy, where yy = 1/3 - (2zz - xx - yy)/6 - (xx - yy)/2 on the unit sphere.
    const slope = (sky[channel] - ground[channel]) / 2;
    const curve = (sky[channel] + ground[channel]) / 2 - horizon[channel];
    return [horizon[channel] + curve / 3, slope, 0, 0, 0, 0, -curve / 6, 0, -curve / 2];
  });
}

/**
 * Each term is a function of latitude times one of longitude. Both are integrated exactly over each texel, so that
 * even an image of one texel is right. These are the antiderivatives; a band's include its area, the cosine.
 */
function bandIntegrals(latitude: number): number[] {
  const y = Math.sin(latitude);
  const radius = Math.cos(latitude);
  // Of 1, y, radius, y radius and radius squared.
  return [y, (y * y) / 2, (latitude + y * radius) / 2, -(radius ** 3) / 3, y - y ** 3 / 3];
}

function sectorIntegrals(longitude: number): number[] {
  const x = Math.cos(longitude);
  const z = Math.sin(longitude);
  // Of 1, x, z, xz and zz, on the equator.
  return [longitude, z, -x, (z * z) / 2, (longitude - x * z) / 2];
}

function integrateCells(count: number, span: number, integrals: (angle: number) => number[]): number[][] {
  return Array.from({ length: count }, (_, cell) => {
    const start = integrals((cell / count - 0.5) * span);
    return integrals(((cell + 1) / count - 0.5) * span).map((end, term) => end - start[term]);
  });
}

/** The diffuse light of a panorama. One of a single colour gives that colour in every direction. */
export function harmonicsFromEquirectangular({ width, height, data }: Equirectangular): Harmonics {
  const fail = (cause: string): never => {
    throw new Error(`harmonicsFromEquirectangular: ${cause}`);
  };
  const isFloat = data instanceof Float32Array;
  if (!isFloat && data?.BYTES_PER_ELEMENT !== 1) fail('data must be a Uint8Array or a Float32Array');
  const stride = data.length / (width * height);
  if (![width, height].every((size) => Number.isInteger(size) && size > 0) || (stride !== 3 && stride !== 4)) {
    fail(`${data.length} values are not ${width}×${height} RGB or RGBA texels`);
  }
  const decoded = Array.from({ length: 256 }, (_, byte) => linearColor([byte / 255, 0, 0])[0]);
  const bands = integrateCells(height, Math.PI, bandIntegrals).reverse();
  const sectors = integrateCells(width, 2 * Math.PI, sectorIntegrals);
  return byChannel((channel) => {
    const sums = new Array<number>(9).fill(0);
    for (const [row, [area, y, radius, yRadius, radiusSquared]] of bands.entries()) {
      const along = [0, 0, 0, 0, 0];
      for (let column = 0; column < width; column++) {
        const stored = data[(row * width + column) * stride + channel];
        if (!Number.isFinite(stored)) fail(`the texel at ${column}, ${row} is ${stored}`);
        const value = isFloat ? stored : decoded[stored];
        for (let term = 0; term < 5; term++) along[term] += value * sectors[column][term];
      }
      const [one, x, z, xz, zz] = along;
      sums[0] += area * one;
      sums[1] += y * one;
      sums[2] += radius * z;
      sums[3] += radius * x;
      sums[4] += yRadius * x;
      sums[5] += yRadius * z;
      sums[6] += 3 * radiusSquared * zz - area * one;
      sums[7] += radiusSquared * xz;
      sums[8] += radiusSquared * (2 * one - zz) - area * one;
    }
    // Each term's normalisation, times Ramamoorthi and Hanrahan's cosine lobe: 1, 2/3 and 1/4 by band.
    const weights = [1, 2, 2, 2, 15 / 4, 15 / 4, 5 / 16, 15 / 4, 15 / 16];
    return sums.map((sum, term) => (sum * weights[term]) / (4 * Math.PI));
  });
}
