import type { PreparedCharacter } from '@celkit/character';
import type { vec3 } from 'gl-matrix';
import type { Pose } from '../pose/pose.ts';

/** Bounds that follow a pose without visiting vertices: a box for each joint, around the vertices that it leads. */
export class PosedBounds {
  /** The low corner, then the high one. */
  private readonly boxes: Float32Array;

  constructor({ character, parts }: PreparedCharacter) {
    const { positions, joints, weights, indices } = character.mesh;
    const boxes = new Float32Array(character.skeleton.joints.length * 6);
    for (let at = 0; at < boxes.length; at++) boxes[at] = at % 6 < 3 ? Infinity : -Infinity;
    const seen = new Uint8Array(positions.length / 3);
    for (const [part, { indexStart, indexCount, baseColor }] of character.materials.entries()) {
      if (baseColor[3] <= 0 || parts[part].hidden) continue;
      for (let index = indexStart; index < indexStart + indexCount; index++) seen[indices[index]] = 1;
    }
    for (let vertex = 0; vertex < seen.length; vertex++) {
      if (!seen[vertex]) continue;
      let leading = vertex * 4;
      for (let at = leading + 1; at < vertex * 4 + 4; at++) if (weights[at] > weights[leading]) leading = at;
      const box = joints[leading] * 6;
      for (let axis = 0; axis < 3; axis++) {
        boxes[box + axis] = Math.min(boxes[box + axis], positions[vertex * 3 + axis]);
        boxes[box + 3 + axis] = Math.max(boxes[box + 3 + axis], positions[vertex * 3 + axis]);
      }
    }
    this.boxes = boxes;
  }

  grow({ jointMatrices }: Pose, min: vec3, max: vec3): void {
    const { boxes } = this;
    for (let box = 0, matrix = 0; box < boxes.length; box += 6, matrix += 16) {
      if (boxes[box] > boxes[box + 3]) continue;
      for (let row = 0; row < 3; row++) {
        let low = jointMatrices[matrix + 12 + row];
        let high = low;
        for (let axis = 0; axis < 3; axis++) {
          const factor = jointMatrices[matrix + axis * 4 + row];
          low += Math.min(factor * boxes[box + axis], factor * boxes[box + 3 + axis]);
          high += Math.max(factor * boxes[box + axis], factor * boxes[box + 3 + axis]);
        }
        min[row] = Math.min(min[row], low);
        max[row] = Math.max(max[row], high);
      }
    }
  }
}
