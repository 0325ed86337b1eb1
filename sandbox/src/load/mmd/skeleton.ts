import type { Bone, Mesh, Skeleton, Vec3 } from '@celkit/character';
import { mat4 } from 'gl-matrix';
import { clamp } from '../color.ts';
import { checkIndex, forgiving, quote, type Warnings, warnOfDamage } from '../errors.ts';
import { checkNoBoneCycle, zeroNonFinite } from '../finish.ts';
import { limits } from '../limits.ts';
import { createBone, type MmdModel } from './model.ts';

/** MMD's standard bone names. */
const humanoidNames = { head: '頭', neck: '首', leftEye: '左目', rightEye: '右目' };

/** Also takes from the mesh the weights of bones that do not exist. */
export function convertSkeleton(model: MmdModel, log: Warnings): Skeleton {
  const placed = model.bones.length > 0 ? model.bones : [createBone('root', -1, [0, 0, 0])];
  const bones = placed.map(({ inherit, ik, ...bone }, index): Bone => {
    const exist = (what: string, others: number[]): boolean =>
      forgiving(log, `The ${what} of bone ${quote(bone.name)}`, () =>
        others.map((other) => checkIndex(other, placed.length, 'it uses bone')),
      ) !== undefined;
    const parent = bone.parent >= 0 && exist('parent', [bone.parent]) ? bone.parent : -1;
    const origin = placed[parent]?.translation ?? [0, 0, 0];
    const result: Bone = {
      ...bone,
      parent,
      translation: bone.translation.map((value, axis) => value - origin[axis]) as Vec3,
    };
    if (inherit && inherit.bone !== index && exist('inherited motion', [inherit.bone])) result.inherit = inherit;
    if (ik && exist('IK', [ik.effector, ...ik.links.map((link) => link.bone)])) {
      result.ik = { ...ik, iterations: clamp(ik.iterations, 0, limits.ikIterations) };
    }
    return result;
  });
  checkNoBoneCycle(bones);
  limitIk(bones, log);
  dropStrayWeights(model.mesh, bones.length, log);
  const joints = placed.map(({ translation: [x, y, z] }, bone) => ({
    bone,
    inverseBind: mat4.fromTranslation(new Float32Array(16), [-x, -y, -z]) as Float32Array,
  }));
  const humanoid = Object.entries(humanoidNames)
    .map(([part, name]) => [part, bones.findIndex((bone) => bone.name === name)] as const)
    .filter(([, bone]) => bone >= 0);
  const root = mat4.identity(new Float32Array(16)) as Float32Array;
  const skeleton: Skeleton = { root, bones, joints, humanoid: Object.fromEntries(humanoid) };
  if (model.spherical) {
    const { vertices, points } = model.spherical;
    const originOf = (at: number): Vec3 => placed[model.mesh.joints[vertices[Math.floor(at / 9)] * 4]].translation;
    skeleton.spherical = { vertices, points: zeroNonFinite(points.map((value, at) => value - originOf(at)[at % 3])) };
  }
  return skeleton;
}

/** Holds the work of all IK for one pose to a total, by iterating less. The dearest chains give way first. */
function limitIk(bones: Bone[], log: Warnings): void {
  const depths = new Uint32Array(bones.length);
  const depthOf = (start: number): number => {
    const chain: number[] = [];
    for (let bone = start; bone >= 0 && depths[bone] === 0; bone = bones[bone].parent) chain.push(bone);
    for (const bone of chain.reverse()) depths[bone] = (depths[bones[bone].parent] ?? 0) + 1;
    return depths[start];
  };
  const chains = bones.flatMap((bone, goal) => {
    const { ik } = bone;
    if (!ik) return [];
    // Turning a link outdates every bone below it, and those down to the effector and the next link are worked out anew.
    const deepest = Math.max(...[goal, ik.effector, ...ik.links.map((link) => link.bone)].map(depthOf));
    return [{ bone, ik, round: (ik.links.length + 1) * (deepest + 4 + bones.length / 256) }];
  });
  chains.sort((a, b) => a.round * a.ik.iterations - b.round * b.ik.iterations);
  let left: number = limits.ikWork;
  for (const [index, { bone, ik, round }] of chains.entries()) {
    const affordable = Math.floor(left / (chains.length - index) / round);
    if (affordable < ik.iterations) log.warn('Its IK is solved roughly: in full it would take too long for each pose');
    ik.iterations = Math.min(ik.iterations, affordable);
    left -= ik.iterations * round;
    if (ik.iterations === 0) delete bone.ik;
  }
}

function dropStrayWeights({ joints, weights }: Mesh, boneCount: number, log: Warnings): void {
  let stray = false;
  for (let i = 0; i < joints.length; i++) {
    if (joints[i] < boneCount) continue;
    stray ||= weights[i] > 0;
    joints[i] = 0;
    weights[i] = 0;
  }
  if (stray) warnOfDamage(log, 'A skin weight', 'its bone does not exist');
}
