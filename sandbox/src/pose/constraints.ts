import type { Bone, BoneTree, Morph, Skeleton } from '@celkit/character';
import { quat } from 'gl-matrix';
import { slerp } from './slerp.ts';
import { solveIk } from './solveIk.ts';

const identity = Float32Array.of(0, 0, 0, 1);
const turn = new Float32Array(4);
const share = new Float64Array(1);

/** The bones that inherit motion or drive IK, by layer and then in file order. */
export function constraintOrder({ bones }: Skeleton): number[] {
  const constrained = [...bones.keys()].filter((bone) => bones[bone].inherit || bones[bone].ik);
  return constrained.sort((a, b) => (bones[a].layer ?? 0) - (bones[b].layer ?? 0) || a - b);
}

export function applyConstraints(tree: BoneTree, order: number[], ikEnabled: Uint8Array): void {
  for (let index = 0; index < order.length; index++) {
    const bone = order[index];
    const { inherit, ik } = tree.skeleton.bones[bone];
    if (inherit && inherit.bone !== bone) inheritMotion(tree, bone, inherit);
    if (ik && ikEnabled[bone]) solveIk(tree, bone, ik);
  }
}

/** Comes before any world matrix is asked for. Returns whether any bone moved. */
export function applyBoneMorphs(tree: BoneTree, morphs: Morph[], weights: Float32Array): boolean {
  let moved = false;
  for (let morph = 0; morph < morphs.length; morph++) {
    const { bones } = morphs[morph];
    const weight = weights[morph];
    if (!bones || weight === 0) continue;
    for (let index = 0; index < bones.length; index++) {
      const { bone, translation, rotation } = bones[index];
      for (let axis = 0; axis < 3; axis++) tree.translations[bone][axis] += translation[axis] * weight;
      quat.copy(turn, rotation);
      share[0] = weight;
      turnByShare(tree.rotations[bone]);
      moved = true;
    }
  }
  return moved;
}

function inheritMotion(tree: BoneTree, bone: number, inherit: NonNullable<Bone['inherit']>): void {
  const rest = tree.skeleton.bones[inherit.bone];
  if (inherit.rotation) {
    quat.multiply(turn, quat.conjugate(turn, quat.copy(turn, rest.rotation)), tree.rotations[inherit.bone]);
    share[0] = inherit.ratio;
    turnByShare(tree.rotations[bone]);
  }
  if (inherit.translation) {
    const source = tree.translations[inherit.bone];
    for (let axis = 0; axis < 3; axis++) {
      tree.translations[bone][axis] += (source[axis] - rest.translation[axis]) * inherit.ratio;
    }
  }
  tree.moved(bone);
}

/** Turns `rotation` by `share` of `turn`. */
function turnByShare(rotation: quat): void {
  slerp(turn, identity, turn, share);
  quat.normalize(rotation, quat.multiply(rotation, rotation, turn));
}
