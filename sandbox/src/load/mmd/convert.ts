import type { Bone, Credits, Mesh, Morph, Skeleton, Vec3 } from '@celkit/character';
import { mat4 } from 'gl-matrix';
import type { Assets } from '../Assets.ts';
import { clamp } from '../color.ts';
import { checkIndex, checkLimit, quote } from '../errors.ts';
import { checkNoBoneCycle, finishMesh } from '../finish.ts';
import { limits } from '../limits.ts';
import type { Model } from '../model.ts';
import { convertMaterials, convertTints } from './materials.ts';
import { createBone, type MmdModel } from './model.ts';

/** MMD's standard bone names. */
const humanoidNames = { head: '頭', neck: '首', leftEye: '左目', rightEye: '右目' };
const authorLine =
  /^[^\n:：]{0,16}?(?:モデリング|モデラー|制作|製作|作成|作者|著作|建模|模型|제작|author|creator|model(?:l?ed|l?er|l?ing)?|made|created)[^\n:：]{0,8}?(?:[:：]|\bby\b:?)[ \t\u3000]*(\S[^\n]{0,99})/im;
const byLine = /^by[ \t\u3000:：]+(\S[^\n]{0,99})/im;
const maxCommentLength = 8000;

export async function convertMmd(model: MmdModel, assets: Assets): Promise<Model> {
  const skeleton = convertSkeleton(model.bones.length > 0 ? model.bones : [createBone('root', -1, [0, 0, 0])]);
  checkJoints(model.mesh, skeleton.bones.length);
  const morphs = convertMorphs(model);
  const materials = await convertMaterials(model, assets);
  return {
    credits: readCredits(model),
    mesh: finishMesh(model.mesh),
    materials,
    skeleton,
    morphs,
    expressions: morphs.map(({ name }, morph) => ({ name, morphs: [{ morph, weight: 1 }] })),
    clips: [],
  };
}

/** MMD has no fields for these: authors put their name and their terms in the comment. */
function readCredits({ name, comment }: MmdModel): Credits {
  const text = comment.slice(0, maxCommentLength).replace(/\r\n?/g, '\n').trim();
  const author = (authorLine.exec(text) ?? byLine.exec(text))?.[1].trim();
  return { title: name.trim() || undefined, author, licence: text || undefined };
}

function convertSkeleton(placed: Bone[]): Skeleton {
  const bones = placed.map((source, index): Bone => {
    const { inherit, ik, ...bone } = source;
    const check = (other: number, what: string): number =>
      checkIndex(other, placed.length, `bone ${quote(bone.name)} ${what}`);
    const origin = bone.parent < 0 ? [0, 0, 0] : placed[check(bone.parent, 'has the parent')].translation;
    const result: Bone = { ...bone, translation: bone.translation.map((value, axis) => value - origin[axis]) as Vec3 };
    if (inherit && check(inherit.bone, 'follows bone') !== index) result.inherit = inherit;
    if (ik) {
      for (const link of [ik.effector, ...ik.links.map((each) => each.bone)]) check(link, 'has IK on bone');
      result.ik = { ...ik, iterations: clamp(ik.iterations, 0, limits.ikIterations) };
    }
    return result;
  });
  checkNoBoneCycle(bones);
  const joints = placed.map(({ translation: [x, y, z] }, bone) => ({
    bone,
    inverseBind: mat4.fromTranslation(new Float32Array(16), [-x, -y, -z]) as Float32Array,
  }));
  const humanoid = Object.entries(humanoidNames)
    .map(([part, name]) => [part, bones.findIndex((bone) => bone.name === name)] as const)
    .filter(([, bone]) => bone >= 0);
  return {
    root: mat4.identity(new Float32Array(16)) as Float32Array,
    bones,
    joints,
    humanoid: Object.fromEntries(humanoid),
  };
}

function checkJoints({ joints, weights }: Mesh, boneCount: number): void {
  for (let i = 0; i < joints.length; i++) {
    if (joints[i] < boneCount) continue;
    if (weights[i] > 0) checkIndex(joints[i], boneCount, `vertex ${i >> 2} follows bone`);
    joints[i] = 0;
  }
}

function convertMorphs({ morphs, materials, bones }: MmdModel): Morph[] {
  const tints = morphs.flatMap((morph) => morph.tints ?? []);
  const tintCount = tints.reduce((sum, { material }) => sum + (material < 0 ? materials.length : 1), 0);
  checkLimit(tintCount, limits.materialChanges, 'material changes in morphs');
  return morphs.map((source): Morph => {
    const { tints, group, ...rest } = source;
    const morph: Morph = rest;
    const what = `morph ${quote(morph.name)} uses`;
    for (const { bone } of morph.bones ?? []) checkIndex(bone, bones.length, `${what} bone`);
    if (tints) morph.materials = convertTints(source, materials);
    // MMD ignores a group within a group, which also rules out cycles.
    if (group)
      morph.group = group.filter((member) => !morphs[checkIndex(member.morph, morphs.length, `${what} morph`)].group);
    return morph;
  });
}
