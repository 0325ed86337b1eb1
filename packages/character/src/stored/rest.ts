import { mat4, type ReadonlyMat4 } from 'gl-matrix';
import { BoneTree } from '../boneTree.ts';
import type { Character } from '../data/character.ts';
import type { Skeleton } from '../data/rig.ts';
import { leaderOf } from './head.ts';
import type { PreparedRecord } from './record.ts';
import type { Corners } from './shape.ts';

// Where a file's nodes are posed, loaders choose how the bind pose lies to them. So placing the mesh as it was
// prepared need not place the rest pose as it was, and one joint high in the skeleton says how far it is off.

function restOf(skeleton: Skeleton, joint: number): mat4 {
  const { bone, inverseBind } = skeleton.joints[joint];
  return mat4.multiply([], new BoneTree(skeleton).world(bone), inverseBind);
}

export function describeRest({ mesh, skeleton }: Character, primitives: Corners[]): PreparedRecord['rest'] {
  const depths = skeleton.joints.map(({ bone }) => {
    let depth = 0;
    for (let above = bone; above >= 0; above = skeleton.bones[above].parent) depth++;
    return depth;
  });
  let [least, rest]: [number, PreparedRecord['rest']] = [Number.POSITIVE_INFINITY, undefined];
  for (const [primitive, corners] of primitives.entries()) {
    for (let triangle = 0; triangle < corners.length / 3; triangle += 1 + (corners.length >> 9)) {
      const { joint, lead } = leaderOf(mesh, corners, triangle);
      if (lead < 0.01 || depths[joint] >= least) continue;
      [least, rest] = [depths[joint], { follower: { primitive, triangle }, matrix: [...restOf(skeleton, joint)] }];
    }
  }
  return rest;
}

/** What must be done to the root of the placed character, if anything. */
export function findRootShift(
  rest: PreparedRecord['rest'],
  { mesh, skeleton }: Character,
  primitives: Corners[],
  placement: ReadonlyMat4,
): number[] | undefined {
  if (!rest) return undefined;
  const { joint } = leaderOf(mesh, primitives[rest.follower.primitive], rest.follower.triangle);
  const inverse = mat4.invert([], mat4.multiply([], placement, restOf(skeleton, joint)));
  const shift = inverse && mat4.multiply([], mat4.multiply([], rest.matrix, placement), inverse);
  const isOff = shift && mat4.frob(mat4.subtract([], shift, mat4.create())) > 1e-5;
  return isOff && mat4.determinant(shift) > 1e-9 ? [...shift] : undefined;
}
