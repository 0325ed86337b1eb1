import { checkTriples } from './smoothNormals.ts';
import {
  addScaled,
  alongSurface,
  FORWARD,
  mapVectors,
  scale,
  subtract,
  UP,
  unit,
  type Vec3,
  vectorAt,
} from './vector.ts';

export interface SphereOptions {
  /** In the space of the positions. */
  center: readonly number[];
  /** Makes the sphere an ellipsoid. Only the proportions matter. */
  radii?: readonly number[];
}

export function checkVector(vector: readonly number[], name: string): Vec3 {
  if (vector?.length !== 3 || !vector.every(Number.isFinite)) throw new RangeError(`${name} must be three numbers`);
  return vectorAt(vector, 0);
}

export function checkRadii(radii: readonly number[]): Vec3 {
  if (!checkVector(radii, 'radii').every((radius) => radius > 0)) throw new RangeError('radii must be above 0');
  return vectorAt(radii, 0);
}

export function checkBlend(blend: number): void {
  if (!(blend >= 0 && blend <= 1)) throw new RangeError(`blend must be from 0 to 1, but is ${blend}`);
}

/** The ellipsoid's normal through each vertex, which the centre itself lacks. */
function outwardFrom(positions: Float32Array, options: SphereOptions): (vertex: number) => Vec3 | undefined {
  checkTriples(positions, 'positions');
  const center = checkVector(options?.center, 'center');
  const [rx, ry, rz] = checkRadii(options.radii ?? [1, 1, 1]);
  return (vertex) => {
    const [x, y, z] = subtract(vectorAt(positions, vertex), center);
    return unit([x / (rx * rx), y / (ry * ry), z / (rz * rz)]);
  };
}

/** Unit normals that shade a face as a ball. `blend` goes from the mesh's own `normals` at 0 to the ball's at 1. */
export function sphericalNormals(
  { positions, normals }: { positions: Float32Array; normals?: Float32Array },
  options: SphereOptions & { blend?: number },
): Float32Array {
  const outwardAt = outwardFrom(positions, options);
  const { blend = 1 } = options;
  checkBlend(blend);
  if (normals ? normals.length !== positions.length : blend < 1) {
    throw new RangeError('blending needs one normal for each position');
  }
  return mapVectors(positions.length / 3, (vertex) => {
    const own = normals && unit(vectorAt(normals, vertex));
    const outward = outwardAt(vertex) ?? own ?? FORWARD;
    return (own && unit(addScaled(scale(own, 1 - blend), outward, blend), 1e-6)) ?? outward;
  });
}

/** Unit tangents (xyz a vertex) along the sphere's meridians toward `up`, which give hair one ring of highlight. */
export function sphericalTangents(
  { positions }: { positions: Float32Array },
  options: SphereOptions & { up?: readonly number[] },
): Float32Array {
  const outwardAt = outwardFrom(positions, options);
  const up = unit(checkVector(options.up ?? UP, 'up'));
  if (!up) throw new RangeError('up must not be zero');
  return mapVectors(positions.length / 3, (vertex) => alongSurface(outwardAt(vertex) ?? FORWARD, up));
}
