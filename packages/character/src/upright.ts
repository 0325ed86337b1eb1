import { mat4 } from 'gl-matrix';
import { findHeadBone } from './bones.ts';
import { BoneTree } from './boneTree.ts';
import type { Character } from './data/character.ts';
import { emptyBox, growBox, sizeOf } from './maths.ts';
import { isFeature, roleFromName } from './roles/names.ts';
import { anyOf, toWords } from './words.ts';

const foot = anyOf('foot toe ankle', '足首 つま先');

/**
 * The turn that stands up a figure whose file has Z up, though its format says Y. It must be long in Z, with its head
 * at one end, and at the other its feet or the plane that it stands on. An animal on all fours is long in Z too, but
 * stands on y = 0.
 */
export function turnToUpright(character: Character, restPositions: Float32Array): mat4 | undefined {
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
  return mat4.fromValues(1, 0, 0, 0, 0, 0, -up, 0, 0, up, 0, 0, 0, 0, 0, 1);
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
