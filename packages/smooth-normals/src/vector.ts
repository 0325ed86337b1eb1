export type Vec3 = [number, number, number];

export const UP: Vec3 = [0, 1, 0];
export const FORWARD: Vec3 = [0, 0, 1];

export function vectorAt(array: ArrayLike<number>, index: number, stride = 3): Vec3 {
  return [array[stride * index], array[stride * index + 1], array[stride * index + 2]];
}

export function setVector(array: Float32Array, index: number, vector: Vec3, stride = 3): void {
  array[stride * index] = vector[0];
  array[stride * index + 1] = vector[1];
  array[stride * index + 2] = vector[2];
}

export function dot(a: Vec3, b: Vec3): number {
  return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}

export function cross(a: Vec3, b: Vec3): Vec3 {
  return [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
}

export function scale(a: Vec3, factor: number): Vec3 {
  return [a[0] * factor, a[1] * factor, a[2] * factor];
}

/** a + b · factor */
export function addScaled(a: Vec3, b: Vec3, factor: number): Vec3 {
  return [a[0] + b[0] * factor, a[1] + b[1] * factor, a[2] + b[2] * factor];
}

export function subtract(a: Vec3, b: Vec3): Vec3 {
  return addScaled(a, b, -1);
}

/** Undefined for a vector that is no longer than `leastLength`, or not finite. */
export function unit(a: Vec3, leastLength = 0): Vec3 | undefined {
  const length = Math.sqrt(dot(a, a));
  return length > leastLength && length < Infinity ? scale(a, 1 / length) : undefined;
}

/** The unit vector at right angles to the unit `normal` that is nearest to `toward`, or failing that to an axis. */
export function alongSurface(normal: Vec3, toward: Vec3): Vec3 {
  const across =
    unit(cross(normal, toward), 1e-3 * Math.sqrt(dot(toward, toward))) ??
    unit(cross(normal, Math.abs(normal[0]) < 0.9 ? [1, 0, 0] : [0, 1, 0]));
  return cross(across ?? UP, normal);
}

/** xyz a vertex, from a function of the vertex. */
export function mapVectors(count: number, vectorOf: (vertex: number) => Vec3): Float32Array {
  const vectors = new Float32Array(3 * count);
  for (let vertex = 0; vertex < count; vertex++) setVector(vectors, vertex, vectorOf(vertex));
  return vectors;
}
