import { mat4, type ReadonlyMat4, vec3 } from 'gl-matrix';
import type { Bone } from './data/rig.ts';

// Plain arrays keep double precision, which matters where a tiny scale meets a huge one.
export const product = (a: ReadonlyMat4, b: ReadonlyMat4): mat4 => mat4.multiply([], a, b);
export const identity = mat4.identity([]);

export interface Bind {
  bone: number;
  inverseBind: ReadonlyMat4;
}

/** A bone is rarely more than a few steps below one that a skin uses. */
const maxClimb = 64;

/**
 * Finds one space in which all meshes fit together as they were bound. Their rest pose will not do: a file's nodes
 * may hold any pose, and a face that followed the head into it would leave the body behind.
 */
export class BindSpace {
  private readonly bones: Bone[];
  private readonly restOf: (bone: number) => ReadonlyMat4;
  /** Where bones stood when they were bound. */
  private readonly bound = new Map<number, ReadonlyMat4>();

  constructor(bones: Bone[], restOf: (bone: number) => ReadonlyMat4) {
    this.bones = bones;
    this.restOf = restOf;
  }

  /** `movers` are the joints that have weights, topmost first. Skins that reach higher must come first too. */
  placeSkin(movers: Bind[]): ReadonlyMat4 {
    const { bone, inverseBind } = movers.find((joint) => this.bound.has(joint.bone)) ?? movers[0];
    const known = this.whenBound(bone);
    const matrix = known ? product(known, inverseBind) : straightened(this.restOf(bone), inverseBind);
    this.bind(matrix, movers);
    return matrix;
  }

  /** Notes where these joints of a skin that `matrix` places stood, unless that is known. */
  bind(matrix: ReadonlyMat4, joints: Bind[]): void {
    for (const joint of joints) {
      const bind = this.bound.has(joint.bone) ? null : mat4.invert([], joint.inverseBind);
      if (bind) this.bound.set(joint.bone, product(matrix, bind));
    }
  }

  /** Whether a bone stands otherwise than when it was bound, by more than rounding. */
  hasMoved(bone: number): boolean {
    const [then, now] = [this.bound.get(bone), this.restOf(bone)];
    return then !== undefined && mat4.frob(mat4.subtract([], then, now)) > 1e-3 * mat4.frob(now);
  }

  /** Comes after the skins. */
  placeRigid({ bone, inverseBind }: Bind): ReadonlyMat4 {
    return product(this.whenBound(bone) ?? this.restOf(bone), inverseBind);
  }

  /** A bone that no skin has used keeps its place relative to the nearest one above it that has. */
  whenBound(bone: number): ReadonlyMat4 | undefined {
    for (let above = bone, step = 0; above >= 0 && step < maxClimb; above = this.bones[above].parent, step++) {
      const known = this.bound.get(above);
      if (known && above === bone) return known;
      const fromRest = known && mat4.invert([], this.restOf(above));
      if (fromRest) return product(product(known, fromRest), this.restOf(bone));
    }
    return undefined;
  }
}

/** A pose leans, but a change of axes is made of quarter turns. This keeps only those, and the bone where it rests. */
function straightened(rest: ReadonlyMat4, inverseBind: ReadonlyMat4): ReadonlyMat4 {
  const posed = product(rest, inverseBind);
  const bind = mat4.invert([], inverseBind);
  const lengths = mat4.getScaling([], posed);
  const share = (at: number): number => Math.abs(posed[at]) / lengths[at >> 2];
  const straight = mat4.fromScaling([], [0, 0, 0]);
  let open = [0, 1, 2, 4, 5, 6, 8, 9, 10];
  if (!bind || open.every((at) => !(share(at) > 1e-4 && share(at) < 0.9))) return posed;
  let chosen = 0;
  while (open.length > 0) {
    chosen = open.reduce((best, at) => (share(at) > share(best) ? at : best));
    straight[chosen] = (posed[chosen] < 0 ? -1 : 1) * lengths[chosen >> 2];
    open = open.filter((at) => at >> 2 !== chosen >> 2 && at % 4 !== chosen % 4);
  }
  if (mat4.determinant(straight) * mat4.determinant(posed) < 0) straight[chosen] *= -1;
  const pivot = vec3.transformMat4([], mat4.getTranslation([], bind), straight);
  for (let axis = 0; axis < 3; axis++) straight[12 + axis] = rest[12 + axis] - pivot[axis];
  return straight;
}
