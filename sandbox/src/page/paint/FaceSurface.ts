import type { Vec3 } from '@celkit/character';
import { vec3 } from 'gl-matrix';
import { type Bearing, type Camera, directionOf, type Performer } from '../../render/index.ts';

export interface Ray {
  origin: vec3;
  direction: vec3;
}

export interface Hit {
  /** In the bind pose. */
  point: Vec3;
  /** Half the height of the view there. */
  halfHeight: number;
}

const toward = (bearing: Bearing): vec3 => directionOf(vec3.create(), bearing);

/** How far along the ray a triangle lies, and the weights of its corners there. */
function intersect({ origin, direction }: Ray, a: vec3, b: vec3, c: vec3): [depth: number, weights: Vec3] | undefined {
  const [ab, ac, toOrigin] = [b, c, origin].map((point) => vec3.subtract([0, 0, 0], point, a));
  const across = vec3.cross([0, 0, 0], direction, ac);
  const determinant = vec3.dot(ab, across);
  const upward = vec3.cross([0, 0, 0], toOrigin, ab);
  const [ofB, ofC] = [vec3.dot(toOrigin, across) / determinant, vec3.dot(direction, upward) / determinant];
  if (!(ofB >= 0 && ofC >= 0 && ofB + ofC <= 1)) return undefined;
  return [vec3.dot(ac, upward) / determinant, [1 - ofB - ofC, ofB, ofC]];
}

/** Some of a performer's triangles as they are posed now, to point at. */
export class FaceSurface {
  private readonly posed = new Map<number, vec3>();
  private revision = -1;

  constructor(
    private readonly performer: Performer,
    private readonly indices: Uint32Array,
  ) {}

  /** `x` and `y` are from the middle of the view, right and up, in halves of its height. */
  hit(camera: Camera, x: number, y: number): Hit | undefined {
    const { azimuth, elevation, target, distance, orthographic } = camera;
    const slope = Math.tan((camera.fov * Math.PI) / 360);
    const aside = vec3.scale(vec3.create(), toward({ azimuth: azimuth + 90, elevation: 0 }), x * slope);
    vec3.scaleAndAdd(aside, aside, toward({ azimuth, elevation: elevation + 90 }), y * slope);
    const back = toward(camera);
    const ray = { origin: vec3.scaleAndAdd(vec3.create(), target, back, distance), direction: vec3.negate(back, back) };
    if (orthographic) vec3.scaleAndAdd(ray.origin, ray.origin, aside, distance);
    else vec3.add(ray.direction, ray.direction, aside);

    const { indices, performer } = this;
    if (this.revision !== performer.pose.revision) this.posed.clear();
    this.revision = performer.pose.revision;
    let nearest: { depth: number; corner: number; weights: Vec3 } | undefined;
    for (let corner = 0; corner < indices.length; corner += 3) {
      const found = intersect(
        ray,
        this.at(indices[corner]),
        this.at(indices[corner + 1]),
        this.at(indices[corner + 2]),
      );
      if (!found || (found[0] <= 0 && !orthographic) || found[0] >= (nearest?.depth ?? Infinity)) continue;
      nearest = { depth: found[0], corner, weights: found[1] };
    }
    if (!nearest) return undefined;
    const point: Vec3 = [0, 0, 0];
    for (const [offset, weight] of nearest.weights.entries()) {
      const start = 3 * indices[nearest.corner + offset];
      vec3.scaleAndAdd(point, point, performer.prepared.character.mesh.positions.subarray(start, start + 3), weight);
    }
    return { point, halfHeight: slope * (orthographic ? distance : nearest.depth) };
  }

  private at(vertex: number): vec3 {
    let point = this.posed.get(vertex);
    if (point) return point;
    const { positions, jointMatrices } = this.performer.pose;
    const { joints, weights } = this.performer.prepared.character.mesh;
    point = vec3.create();
    for (let at = 4 * vertex; at < 4 * vertex + 4; at++) {
      const matrix = jointMatrices.subarray(16 * joints[at], 16 * joints[at] + 16);
      const moved = vec3.transformMat4([0, 0, 0], positions.subarray(3 * vertex, 3 * vertex + 3), matrix);
      vec3.scaleAndAdd(point, point, moved, weights[at]);
    }
    this.posed.set(vertex, point);
    return point;
  }
}

/** Degrees from ahead of the posed head to the light, as its face map is read; positive on its left. */
export function lightOnFace({ prepared, pose }: Performer, light: Bearing): number {
  const matrix = pose.jointMatrices.subarray(16 * (prepared.head?.joint ?? 0));
  const along = (column: number): number =>
    vec3.dot(toward(light), vec3.normalize(vec3.create(), matrix.subarray(4 * column, 4 * column + 3)));
  return (Math.atan2(along(0), along(2)) * 180) / Math.PI;
}
