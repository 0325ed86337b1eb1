import type { Face } from './measureFace.ts';
import { type Axes, alongAxes } from './straighten.ts';

/**
 * A frontal projection through a point at the back of the head, which gives the sides of the face texels of their
 * own. With d = position − centre and w = max(d.z, near): u = 0.5 + scale·d.x/w and v = 0.5 − scale·d.y/w, clamped.
 */
export interface FaceProjection {
  centre: [number, number, number];
  scale: number;
  near: number;
  /** For a head that is turned or tilted: its left, up and forward. Positions are first measured along them. */
  axes?: Axes;
}

/** Half-widths from the front of the face back to the centre of projection. */
export const PROJECTOR_DEPTH = 2;
/** Leaves a margin beyond the sides of a round head, which 0.5 would put on the map's border. */
export const PROJECTION_SCALE = 0.44;

export function projectionFor({ x, front, halfWidth, chin, nose }: Face): FaceProjection {
  const y = nose ? nose.y + 0.2 * halfWidth : chin.y + 0.9 * halfWidth;
  return { centre: [x, y, front - PROJECTOR_DEPTH * halfWidth], scale: PROJECTION_SCALE, near: 0.2 * halfWidth };
}

export function projectU({ centre, scale, near }: FaceProjection, x: number, z: number): number {
  return Math.min(Math.max(0.5 + (scale * (x - centre[0])) / Math.max(z - centre[2], near), 0), 1);
}

export function projectV({ centre, scale, near }: FaceProjection, y: number, z: number): number {
  return Math.min(Math.max(0.5 - (scale * (y - centre[1])) / Math.max(z - centre[2], near), 0), 1);
}

/** u and v for each xyz: where to sample a map that was baked in this projection. */
export function projectVertices(projection: FaceProjection, given: Float32Array): Float32Array {
  const positions = projection.axes ? alongAxes(given, projection.axes) : given;
  const coords = new Float32Array((positions.length / 3) * 2);
  for (let i = 0; i < positions.length / 3; i++) {
    coords[2 * i] = projectU(projection, positions[3 * i], positions[3 * i + 2]);
    coords[2 * i + 1] = projectV(projection, positions[3 * i + 1], positions[3 * i + 2]);
  }
  return coords;
}
