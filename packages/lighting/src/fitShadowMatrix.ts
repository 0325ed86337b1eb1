export interface ShadowFit {
  /** A sphere around everything that casts a shadow, in world space. A radius that changes makes edges crawl. */
  center: ArrayLike<number>;
  radius: number;
  /** World space, of any length. */
  toLight: ArrayLike<number>;
  /** The square map's side in texels, 16 or more. */
  mapSize: number;
  /** The low end of the clip depth range: -1 in WebGL, which is the default, and 0 in WebGPU. */
  minClipDepth?: number;
}

/** Texels kept empty on each side, for snapping and for the filter's reach. */
const margin = 2;

/**
 * Writes the light's column-major orthographic clip-from-world matrix into `out`, and allocates nothing.
 * It moves only by whole texels, so shadows keep their edges as the sphere moves.
 */
export function fitShadowMatrix<Matrix extends { [index: number]: number }>(out: Matrix, fit: ShadowFit): Matrix {
  const { center, radius, toLight, mapSize, minClipDepth = -1 } = fit;
  const length = Math.sqrt(toLight[0] ** 2 + toLight[1] ** 2 + toLight[2] ** 2);
  if (!(length > 0 && length < Infinity)) throw new Error('fitShadowMatrix: toLight must be a direction');
  if (!(radius > 0 && radius < Infinity)) throw new Error(`fitShadowMatrix: radius must be above 0, not ${radius}`);
  if (!(mapSize >= 16)) throw new Error(`fitShadowMatrix: mapSize must be 16 or more, not ${mapSize}`);
  if (!Number.isFinite(center[0] + center[1] + center[2])) throw new Error('fitShadowMatrix: center must be a point');
  const x = toLight[0] / length;
  const y = toLight[1] / length;
  const z = toLight[2] / length;
  const level = Math.sqrt(x * x + z * z);
  // The map's rows stay level. Straight above or below, any level direction serves.
  const rightX = level > 1e-6 ? z / level : 1;
  const rightZ = level > 1e-6 ? -x / level : 0;
  const scale = (1 - (2 * margin) / mapSize) / radius;
  const depthScale = (-scale * (1 - minClipDepth)) / 2;

  out[0] = rightX * scale;
  out[4] = 0;
  out[8] = rightZ * scale;
  out[1] = y * rightZ * scale;
  out[5] = (z * rightX - x * rightZ) * scale;
  out[9] = -y * rightX * scale;
  out[2] = x * depthScale;
  out[6] = y * depthScale;
  out[10] = z * depthScale;
  for (let row = 0; row < 3; row++) {
    const shift = -(out[row] * center[0] + out[row + 4] * center[1] + out[row + 8] * center[2]);
    out[row + 12] = row < 2 ? (Math.round((shift * mapSize) / 2) * 2) / mapSize : shift + (1 + minClipDepth) / 2;
    out[4 * row + 3] = 0;
  }
  out[15] = 1;
  return out;
}
