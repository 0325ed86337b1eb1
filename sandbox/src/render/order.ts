import type { PreparedCharacter, Vec3 } from '@celkit/character';
import { vec3 } from 'gl-matrix';
import type { Pose } from '../pose/pose.ts';

/** Where a blended part is, for drawing it after those behind it. */
export class Place {
  /** Along the view, at the last `measure`. */
  distance = 0;
  private readonly centre: Vec3;
  private readonly matrix: Float32Array;

  constructor(
    readonly queue: number,
    { character }: PreparedCharacter,
    part: number,
    pose: Pose,
  ) {
    const { positions, indices, joints, weights } = character.mesh;
    const { indexStart, indexCount } = character.materials[part];
    const loads = new Float32Array(character.skeleton.joints.length);
    this.centre = [0, 0, 0];
    for (const vertex of indices.subarray(indexStart, indexStart + indexCount)) {
      for (let axis = 0; axis < 3; axis++) this.centre[axis] += positions[vertex * 3 + axis] / indexCount;
      for (let at = vertex * 4; at < vertex * 4 + 4; at++) loads[joints[at]] += weights[at];
    }
    const joint = loads.reduce((best, load, at) => (load > loads[best] ? at : best), 0);
    this.matrix = pose.jointMatrices.subarray(joint * 16, joint * 16 + 16);
  }

  measure(viewFromWorld: Float32Array): void {
    vec3.transformMat4(point, this.centre, this.matrix);
    this.distance = -vec3.transformMat4(point, point, viewFromWorld)[2];
  }
}

const point = vec3.create();

/** Sorts each run of one queue back to front, in place. Parts within a tenth of a millimetre keep their order. */
export function sortByDistance(calls: { place?: Place }[], viewFromWorld: Float32Array): void {
  for (let next = 0; next < calls.length; next++) {
    const call = calls[next];
    const { place } = call;
    if (!place) continue;
    place.measure(viewFromWorld);
    let at = next;
    for (; at > 0; at--) {
      const before = calls[at - 1].place;
      if (before?.queue !== place.queue || before.distance > place.distance - 1e-4) break;
      calls[at] = calls[at - 1];
    }
    calls[at] = call;
  }
}
