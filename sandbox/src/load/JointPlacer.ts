import type { Joint, Skeleton } from '@celkit/character';
import { type Bind, identity, product } from '@celkit/character';
import { mat4, type ReadonlyMat4 } from 'gl-matrix';
import { checkLimit, fail, quote } from './errors.ts';
import { limits } from './limits.ts';

/** How a mesh enters the character's one space. */
export interface Placement {
  /** Folded into the vertices; its inverse is folded into the joints. */
  matrix: ReadonlyMat4;
  /** For each of the mesh's own joint indices, the index into `Skeleton.joints`. */
  joints: number[];
}

function canUndo(matrix: ReadonlyMat4): boolean {
  const inverse = mat4.invert([], matrix);
  return inverse !== null && [...inverse].every((value) => Math.abs(value) < 1e9);
}

/** Adds joints to a skeleton as its meshes are placed. */
export class JointPlacer {
  private readonly skeleton: Skeleton;
  private readonly jointIndices = new Map<string, number>();

  constructor(skeleton: Skeleton) {
    this.skeleton = skeleton;
  }

  /** `placed` takes the mesh from its own space to the character's. */
  place(placed: ReadonlyMat4, joints: Bind[]): Placement {
    // A part hidden by a scale of zero, or as good as, cannot be folded. It stays as stored, and its joint hides it.
    const matrix = canUndo(placed) ? placed : this.skeleton.root;
    const inverse = mat4.invert([], matrix) ?? identity;
    return {
      matrix,
      joints: joints.map(({ bone, inverseBind }) =>
        this.addJoint({ bone, inverseBind: Float32Array.from(product(inverseBind, inverse)) }),
      ),
    };
  }

  /** Exporters often give each mesh its own copy of one skin. */
  private addJoint(joint: Joint): number {
    const { bones, joints } = this.skeleton;
    if (!joint.inverseBind.every(Number.isFinite))
      fail(`bone ${quote(bones[joint.bone].name)} has no finite transform`);
    const key = `${joint.bone} ${joint.inverseBind}`;
    const index = this.jointIndices.get(key) ?? checkLimit(joints.push(joint), limits.bones, 'joints') - 1;
    this.jointIndices.set(key, index);
    return index;
  }
}
