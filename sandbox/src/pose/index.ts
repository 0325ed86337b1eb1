import type { Clip, PreparedCharacter } from '@celkit/character';
import { BoneTree, multiplyAffine } from '@celkit/character';
import { applyBoneMorphs, applyConstraints, constraintOrder } from './constraints.ts';
import { createColors } from './morphColors.ts';
import { morphedRange, morphMesh } from './morphMesh.ts';
import { addExpressions, expandGroups, groupOrder } from './morphWeights.ts';
import type { Pose } from './pose.ts';
import { SphericalSkin } from './SphericalSkin.ts';
import { sampleTrack } from './sampleTrack.ts';

export interface Poser {
  readonly pose: Pose;
  /** The bones' own transforms, as the last update left them. */
  readonly bones: BoneTree;
  /**
   * Poses the character at `time` seconds into a clip, or at rest without one. A clip holds its last pose: the
   * caller loops it. `expressionWeights` has a value from 0 to 1 for each of the character's expressions.
   * `clock` moves animated UVs; unlike `time`, which is its default, it need not loop.
   */
  update(clip: Clip | undefined, time: number, expressionWeights?: Float32Array, clock?: number): void;
}

function isFiniteMatrix(matrix: Float32Array): boolean {
  for (let at = 0; at < 16; at++) if (!Number.isFinite(matrix[at])) return false;
  return true;
}

export function createPoser({ character }: PreparedCharacter): Poser {
  const { mesh, materials, skeleton, morphs, expressions } = character;
  const pose: Pose = {
    jointMatrices: new Float32Array(skeleton.joints.length * 16),
    positions: mesh.positions.slice(),
    normals: mesh.normals.slice(),
    uvs: mesh.uvs.slice(),
    baseColors: Float32Array.from(materials.flatMap((material) => material.baseColor)),
    colors: createColors(character),
    time: 0,
    revision: 0,
    shapeRevision: 0,
    uvRevision: 0,
    morphedVertices: morphedRange(character),
  };
  const tree = new BoneTree(skeleton);
  const constrained = constraintOrder(skeleton);
  const groups = groupOrder(morphs);
  const spherical = skeleton.spherical && new SphericalSkin(skeleton.spherical, skeleton.joints, mesh, pose);
  const hasClock = materials.some((material) => material.uvAnimation);
  const defaultWeights = Float32Array.from(morphs, (morph) => morph.defaultWeight);
  const weights = new Float32Array(morphs.length);
  const appliedWeights = new Float32Array(morphs.length);
  const ikEnabled = new Uint8Array(skeleton.bones.length);
  const scalar = new Float32Array(1);
  const matrix = new Float32Array(16);

  /** Returns whether the clip drives any bone. */
  function playClip({ tracks }: Clip, time: number): boolean {
    let drivesBones = false;
    for (let index = 0; index < tracks.length; index++) {
      const track = tracks[index];
      const { property, target } = track;
      if (track.times.length === 0 || target >= (property === 'weight' ? morphs : skeleton.bones).length) continue;
      if (property === 'weight' || property === 'ikEnabled') {
        sampleTrack(scalar, track, time);
        if (property === 'weight') weights[target] = scalar[0];
        else ikEnabled[target] = Number(scalar[0] > 0.5);
        continue;
      }
      const locals = property === 'rotation' ? tree.rotations : property === 'scale' ? tree.scales : tree.translations;
      sampleTrack(locals[target], track, time);
      drivesBones = true;
    }
    return drivesBones;
  }

  /** Returns whether any changed. */
  function writeJointMatrices(): boolean {
    let changed = false;
    for (let joint = 0; joint < skeleton.joints.length; joint++) {
      const { bone, inverseBind } = skeleton.joints[joint];
      multiplyAffine(matrix, tree.world(bone), inverseBind);
      // Extreme values overflow down a chain of bones. The joint then stays where it was.
      if (!isFiniteMatrix(matrix)) continue;
      for (let at = 0; at < 16; at++) {
        changed ||= pose.jointMatrices[joint * 16 + at] !== matrix[at];
        pose.jointMatrices[joint * 16 + at] = matrix[at];
      }
    }
    return changed;
  }

  function update(clip: Clip | undefined, time: number, expressionWeights?: Float32Array, clock = time): void {
    tree.reset();
    weights.set(defaultWeights);
    ikEnabled.fill(1);
    const animated = clip !== undefined && playClip(clip, time);
    if (expressionWeights) addExpressions(weights, expressions, expressionWeights);
    expandGroups(weights, morphs, groups);
    const morphed = applyBoneMorphs(tree, morphs, weights);
    // At rest IK could only disturb the pose that the artist modelled.
    if (animated || morphed) applyConstraints(tree, constrained, ikEnabled);
    const jointsChanged = writeJointMatrices();
    spherical?.undo();
    const meshChanged = morphMesh(pose, character, weights, appliedWeights);
    if (animated || morphed) spherical?.apply();
    if (spherical && jointsChanged) pose.shapeRevision++;
    const timeChanged = hasClock && pose.time !== clock;
    if (timeChanged) pose.time = clock;
    if (meshChanged || jointsChanged || timeChanged) pose.revision++;
  }

  update(undefined, 0);
  return { pose, bones: tree, update };
}
