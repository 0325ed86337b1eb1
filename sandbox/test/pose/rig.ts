import type { Bone, Track } from '@celkit/character';
import { createMaterial } from '@celkit/character';
import { mat4, vec3 } from 'gl-matrix';
import { createPoser } from '../../src/pose/index.ts';

export function bone(parent, translation, more = {}): Bone {
  return { name: '', parent, translation, rotation: [0, 0, 0, 1], scale: [1, 1, 1], ...more };
}

/** Joint i is bone i, bound at the origin, so its matrix is the bone's world matrix. There are four vertices. */
export function poserOf({ bones = [bone(-1, [0, 0, 0])], morphs = [], expressions = [], root = mat4.create() }) {
  const mesh = { positions: new Float32Array(12), normals: new Float32Array(12), uvs: new Float32Array(8) };
  const joints = bones.map((_, index) => ({ bone: index, inverseBind: mat4.create() }));
  const materials = [{ ...createMaterial('a', 0, 0), baseColor: [0.5, 0.5, 0.5, 1] }];
  const skeleton = { root, bones, joints, humanoid: {} };
  const named = morphs.map((morph) => ({ name: '', defaultWeight: 0, ...morph }));
  return createPoser({ character: { mesh, materials, skeleton, morphs: named, expressions } });
}

export function track(property, target, times, values, interpolation = 'linear', easings?): Track {
  return {
    property,
    target,
    times: Float32Array.from(times),
    values: Float32Array.from(values.flat()),
    interpolation,
    easings: easings && Float32Array.from(easings.flat()),
  };
}

export const hold = (property, target, value) => track(property, target, [0], [value]);
export const clipOf = (...tracks) => ({ name: '', duration: 1, tracks });

export function turn(axis: number, degrees: number) {
  const rotation = [0, 0, 0, Math.cos((degrees * Math.PI) / 360)];
  rotation[axis] = Math.sin((degrees * Math.PI) / 360);
  return rotation;
}

export const rounded = (values, places = 3) => [...values].map((value) => Number(value.toFixed(places)) + 0);

/** Where a point in a joint's space ends up. */
export function placeOf({ pose }, joint: number, point = [0, 0, 0]) {
  return rounded(vec3.transformMat4([], point, pose.jointMatrices.subarray(joint * 16)));
}
