import { mat4, quat, vec3 } from 'gl-matrix';
import { findHeadBone } from './bones.ts';
import { BoneTree } from './boneTree.ts';
import type { Character } from './data/character.ts';
import type { Skeleton } from './data/rig.ts';
import type { Vec3 } from './data/vectors.ts';
import { emptyBox, growBox, sizeOf } from './maths.ts';
import { isFeature, roleFromName } from './roles/names.ts';
import { anyOf, toWords } from './words.ts';

const foot = anyOf('foot toe ankle', '足首 つま先');
const ankle = anyOf('foot ankle', '足首');

/** The quarter or half turn that stands up a figure that lies, by its bones or else by its shape. */
export function turnToUpright(character: Character, restPositions: Float32Array): mat4 | undefined {
  const ups = bipedUps(character.skeleton);
  if (ups.some(([, y]) => y > 0)) return undefined;
  const up = ups[0] ?? upAlongZ(character, restPositions);
  return up && Array.from(mat4.fromQuat([], quat.rotationTo([], up, [0, 1, 0])), (value) => Math.round(value) + 0);
}

/** The axis, if any, that lies within 30° of the way from one point to another. */
function axisBetween(from: vec3, to: vec3): Vec3 {
  const way = vec3.normalize([], vec3.subtract([], to, from));
  return Array.from(way, (value) => (Math.abs(value) > Math.cos(Math.PI / 6) ? Math.sign(value) : 0)) as Vec3;
}

/** A biped's shins point at its head, and an animal's do not. Each foot that agrees gives the axis. */
export function bipedUps(skeleton: Skeleton): Vec3[] {
  const headBone = findHeadBone(skeleton);
  if (headBone < 0) return [];
  const tree = new BoneTree(skeleton);
  const placeOf = (bone: number): vec3 => mat4.getTranslation([], tree.world(bone));
  return skeleton.bones.flatMap(({ name, parent }, bone) => {
    if (!ankle.test(toWords(name))) return [];
    const up = axisBetween(placeOf(bone), placeOf(headBone));
    return vec3.dot(up, axisBetween(placeOf(bone), placeOf(parent))) > 0 ? [up] : [];
  });
}

/**
 * For a file that has Z up, though its format says Y. The figure must be long in Z, with its head at one end, and at
 * the other its feet or the plane that it stands on. An animal on all fours is long in Z too, but stands on y = 0.
 */
function upAlongZ(character: Character, restPositions: Float32Array): Vec3 | undefined {
  const box = emptyBox();
  for (let vertex = 0; vertex < restPositions.length / 3; vertex++) growBox(box, restPositions, vertex);
  const [, depth, length] = sizeOf(box);
  if (!(length > 1.3 * depth && box.min[1] < -0.15 * depth)) return undefined;
  const { skeleton } = character;
  const tree = new BoneTree(skeleton);
  const headBone = findHeadBone(skeleton);
  const head = headBone >= 0 ? tree.world(headBone)[14] : faceZ(character, restPositions);
  const up = head > (box.min[2] + box.max[2]) / 2 ? 1 : -1;
  const bottom = up > 0 ? box.min[2] : box.max[2];
  const heightOf = (z: number): number => ((z - bottom) * up) / length;
  const feet = [...skeleton.bones.keys()].filter((bone) => foot.test(toWords(skeleton.bones[bone].name)));
  const standsOnFeet = feet.length > 0 && feet.every((bone) => heightOf(tree.world(bone)[14]) < 0.2);
  if (!(heightOf(head) > 0.55 && (standsOnFeet || Math.abs(heightOf(0)) < 0.05))) return undefined;
  return [0, 0, up];
}

/** The mean over the materials that are named as parts of a head, or NaN. */
function faceZ({ materials, mesh }: Character, positions: Float32Array): number {
  let [sum, count] = [0, 0];
  for (const { name, role = roleFromName(name), indexStart, indexCount } of materials) {
    if (role !== 'face' && role !== 'head' && role !== 'hair' && !isFeature(role)) continue;
    for (let at = indexStart; at < indexStart + indexCount; at++) sum += positions[mesh.indices[at] * 3 + 2];
    count += indexCount;
  }
  return sum / count;
}
