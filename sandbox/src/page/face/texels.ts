import type { ThresholdMap } from '@celkit/sdf-gen';
import { clamp } from '../state/numbers.ts';

interface Size {
  width: number;
  height: number;
}

export function thresholdOf(degrees: number): number {
  return (1 - Math.cos((degrees * Math.PI) / 180)) / 2;
}

export function degreesOf(threshold: number): number {
  return (Math.acos(clamp(1 - 2 * threshold, -1, 1)) * 180) / Math.PI;
}

/** Filters as a GPU does. */
export function sample({ data, width, height }: ThresholdMap, u: number, v: number): number {
  const x = clamp(u * width - 0.5, 0, width - 1);
  const y = clamp(v * height - 0.5, 0, height - 1);
  const [left, right] = [Math.floor(x), Math.ceil(x)];
  const [top, bottom] = [Math.floor(y) * width, Math.ceil(y) * width];
  const upper = data[top + left] + (data[top + right] - data[top + left]) * (x - left);
  const lower = data[bottom + left] + (data[bottom + right] - data[bottom + left]) * (x - left);
  return upper + (lower - upper) * (y % 1);
}

export function fromFunction({ width, height }: Size, value: (u: number, v: number) => number): Float32Array {
  const data = new Float32Array(width * height);
  for (let y = 0, at = 0; y < height; y++) {
    for (let x = 0; x < width; x++) data[at++] = value((x + 0.5) / width, (y + 0.5) / height);
  }
  return data;
}

export function resized(map: ThresholdMap, size: Size): Float32Array {
  return map.width === size.width && map.height === size.height
    ? map.data
    : fromFunction(size, (u, v) => sample(map, u, v));
}

export function mirrored(map: ThresholdMap, axis: number): Float32Array {
  return fromFunction(map, (u, v) => sample(map, 2 * axis - u, v));
}

export interface Triangles {
  indices: Uint32Array;
  positions: Float32Array;
  /** u and v a vertex. */
  coords: Float32Array;
}

/** Gives each texel that no triangle covers the values of a nearest one that is, so that filtering finds no seam. */
function flood(texels: Float32Array, stride: number, depths: Float32Array, width: number): void {
  const queue = new Uint32Array(depths.length);
  let end = 0;
  for (let at = 0; at < depths.length; at++) if (depths[at] > -Infinity) queue[end++] = at;
  const reach = (to: number, from: number): void => {
    if (depths[to] !== -Infinity) return;
    depths[to] = 0;
    texels.copyWithin(stride * to, stride * from, stride * (from + 1));
    queue[end++] = to;
  };
  for (let next = 0; next < end; next++) {
    const at = queue[next];
    if (at % width > 0) reach(at - 1, at);
    if (at % width < width - 1) reach(at + 1, at);
    if (at >= width) reach(at - width, at);
    if (at + width < depths.length) reach(at + width, at);
  }
}

/** An attribute of `stride` numbers a vertex, at each texel. Where triangles overlap, the foremost wins. */
export function unwrap(triangles: Triangles, attribute: Float32Array, stride: number, size: Size): Float32Array {
  const { indices, positions, coords } = triangles;
  const { width, height } = size;
  const texels = new Float32Array(width * height * stride);
  const depths = new Float32Array(width * height).fill(-Infinity);
  for (let corner = 0; corner < indices.length; corner += 3) {
    const [a, b, c] = indices.subarray(corner, corner + 3);
    const [ax, bx, cx] = [a, b, c].map((vertex) => coords[2 * vertex] * width - 0.5);
    const [ay, by, cy] = [a, b, c].map((vertex) => coords[2 * vertex + 1] * height - 0.5);
    const area = (bx - ax) * (cy - ay) - (cx - ax) * (by - ay);
    if (!area) continue;
    const [right, bottom] = [Math.min(Math.max(ax, bx, cx), width - 1), Math.min(Math.max(ay, by, cy), height - 1)];
    for (let y = Math.max(Math.ceil(Math.min(ay, by, cy)), 0); y <= bottom; y++) {
      for (let x = Math.max(Math.ceil(Math.min(ax, bx, cx)), 0); x <= right; x++) {
        const ofB = ((x - ax) * (cy - ay) - (cx - ax) * (y - ay)) / area;
        const ofC = ((bx - ax) * (y - ay) - (x - ax) * (by - ay)) / area;
        const ofA = 1 - ofB - ofC;
        const depth = ofA * positions[3 * a + 2] + ofB * positions[3 * b + 2] + ofC * positions[3 * c + 2];
        const at = y * width + x;
        if (Math.min(ofA, ofB, ofC) < -1e-6 || depth <= depths[at]) continue;
        depths[at] = depth;
        for (let part = 0; part < stride; part++) {
          texels[stride * at + part] =
            ofA * attribute[stride * a + part] +
            ofB * attribute[stride * b + part] +
            ofC * attribute[stride * c + part];
        }
      }
    }
  }
  flood(texels, stride, depths, width);
  return texels;
}
