import type { Vec3 } from '@celkit/character';
import { mat4, vec3 } from 'gl-matrix';
import { headMatrix, type Performer } from './actor.ts';
import { PosedBounds } from './posedBounds.ts';

/** Degrees. Azimuth 0 is in front of the character and 90 its left; elevation 90 is overhead. */
export interface Bearing {
  azimuth: number;
  elevation: number;
}

export interface Camera extends Bearing {
  target: Vec3;
  distance: number;
  /** Vertical, in degrees. An orthographic camera shows as much as this lens would at the target. */
  fov: number;
  orthographic: boolean;
}

const radians = Math.PI / 180;

export function directionOf(out: vec3, { azimuth, elevation }: Bearing): vec3 {
  const level = Math.cos(elevation * radians);
  out[0] = Math.sin(azimuth * radians) * level;
  out[1] = Math.sin(elevation * radians);
  out[2] = Math.cos(azimuth * radians) * level;
  return out;
}

const back = vec3.create();
const up = vec3.create();
const position = vec3.create();
const above: Bearing = { azimuth: 0, elevation: 0 };

/** The uniforms that a camera decides. */
export class CameraUniforms {
  readonly clipFromView = mat4.create();
  readonly viewFromWorld = mat4.create();
  /** A point with w = 1, or, in an orthographic view, the direction to the eye with w = 0. */
  readonly eye = new Float32Array(4);
  nearPlane = 0.1;

  aim(camera: Camera, aspect: number): void {
    const { target, fov, orthographic } = camera;
    // Standing well back changes nothing in an orthographic view, and keeps the model off the near plane.
    const distance = orthographic ? Math.max(camera.distance, 4) : camera.distance;
    above.azimuth = camera.azimuth;
    above.elevation = camera.elevation + 90;
    vec3.scaleAndAdd(position, target, directionOf(back, camera), distance);
    mat4.lookAt(this.viewFromWorld, position, target, directionOf(up, above));
    this.nearPlane = distance / 20;
    const far = distance + 40;
    const half = camera.distance * Math.tan((fov * radians) / 2);
    if (orthographic) mat4.ortho(this.clipFromView, -half * aspect, half * aspect, -half, half, this.nearPlane, far);
    else mat4.perspective(this.clipFromView, fov * radians, aspect, this.nearPlane, far);
    this.eye.set(orthographic ? back : position);
    this.eye[3] = orthographic ? 0 : 1;
  }
}

export const defaultLight: Bearing = { azimuth: 40, elevation: 30 };
export const defaultBearing: Bearing = { azimuth: 0, elevation: 4 };

/** A camera that shows the whole body or the face as posed now. A model with no head shows whole. */
export function frameCamera(
  performer: Performer,
  subject: 'body' | 'face',
  aspect: number,
  bearing: Bearing = defaultBearing,
): Camera {
  const fov = 22;
  const slope = Math.tan((fov * radians) / 2);
  const lens = { azimuth: bearing.azimuth, elevation: bearing.elevation, fov, orthographic: false };
  const { head } = performer.prepared;
  if (subject === 'face' && head) {
    const [x, y, z] = vec3.transformMat4(vec3.create(), head.centre, headMatrix(performer));
    const radius = Math.max(...head.radii);
    return { ...lens, target: [x, y - 0.15 * radius, z], distance: (1.9 * radius) / slope / Math.min(aspect, 1) };
  }
  const min: Vec3 = [Infinity, Infinity, Infinity];
  const max: Vec3 = [-Infinity, -Infinity, -Infinity];
  new PosedBounds(performer.prepared).grow(performer.pose, min, max);
  if (min[0] > max[0]) return { ...lens, target: [0, 0.8, 0], distance: 5 };

  const target = min.map((low, axis) => (low + max[axis]) / 2) as Vec3;
  const view = new CameraUniforms();
  view.aim({ ...lens, target, distance: 1 }, aspect);
  const margin = 1.04;
  let distance = 0.01;
  for (let corner = 0; corner < 8; corner++) {
    const point = min.map((low, axis) => (corner & (1 << axis) ? max[axis] : low)) as Vec3;
    const [x, y, z] = vec3.transformMat4(point, point, view.viewFromWorld);
    const half = margin * Math.max(Math.abs(x) / aspect, Math.abs(y));
    distance = Math.max(distance, half / slope + Math.max(z + 1, 0));
  }
  return { ...lens, target, distance };
}
