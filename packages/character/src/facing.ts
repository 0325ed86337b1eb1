import { mat4, vec3 } from 'gl-matrix';
import { BoneTree } from './boneTree.ts';
import type { Character } from './data/character.ts';
import type { Vec3 } from './data/vectors.ts';
import { transformed } from './maths.ts';
import { roleFromName } from './roles/names.ts';
import { turnToUpright } from './upright.ts';
import { anyOf, toWords } from './words.ts';

const left = anyOf('l left', '左');
const right = anyOf('r right', '右');
const toe = anyOf('toe toe_base', 'つま先\\s$');

/** The rotation that stands a character up and makes it face +Z. */
export function turnToFront(character: Character, restPositions: Float32Array, report: string[]): mat4 {
  const upright = turnToUpright(character, restPositions);
  let [standing, positions] = [character, restPositions];
  if (upright) {
    report.push(`Stood it up: it had ${upright[9] ? 'Z' : upright[1] ? 'X' : '−Y'} up.`);
    const root = Float32Array.from(mat4.multiply([], upright, character.skeleton.root));
    standing = { ...character, skeleton: { ...character.skeleton, root } };
    positions = transformed(restPositions, upright);
  }
  const turns = quarterTurnsToFront(standing, positions);
  if (turns > 0) report.push(`Turned it by ${turns * 90}° to face the front.`);
  const [sine, cosine] = [[0, 1, 0, -1][turns], [1, 0, -1, 0][turns]];
  const turn: mat4 = [cosine, 0, -sine, 0, 0, 1, 0, 0, sine, 0, cosine, 0, 0, 0, 0, 1];
  return upright ? mat4.multiply(turn, turn, upright) : turn;
}

/**
 * Quarter turns about +Y that make a character face +Z. Its left and right bones, its toes and its eyes each vote;
 * where they are silent or disagree, it is left as the file has it.
 */
export function quarterTurnsToFront(character: Character, restPositions: Float32Array): number {
  const votes = [...boneVotes(character), eyeVote(character, restPositions)];
  const sum = vec3.create();
  for (const [x, , z] of votes) vec3.add(sum, sum, vec3.normalize([0, 0, 0], [x, 0, z]));
  if (!(vec3.length(sum) > 0.9)) return 0;
  const turns = -Math.atan2(sum[0], sum[2]) / (Math.PI / 2);
  return Math.abs(turns - Math.round(turns)) < 0.25 ? (Math.round(turns) + 4) % 4 : 0;
}

function boneVotes({ skeleton }: Character): Vec3[] {
  const tree = new BoneTree(skeleton);
  const placeOf = (bone: number): vec3 => mat4.getTranslation([0, 0, 0], tree.world(bone));
  const humanoidNames = new Map(Object.entries(skeleton.humanoid).map(([name, bone]) => [bone, name]));
  const lefts: vec3[] = [];
  const rights: vec3[] = [];
  const toes: Vec3 = [0, 0, 0];
  for (const [bone, { name, parent }] of skeleton.bones.entries()) {
    const words = toWords(humanoidNames.get(bone) ?? name);
    if (left.test(words) !== right.test(words)) (left.test(words) ? lefts : rights).push(placeOf(bone));
    if (toe.test(words) && parent >= 0) vec3.add(toes, toes, vec3.subtract([0, 0, 0], placeOf(bone), placeOf(parent)));
  }
  const toeVote: Vec3 = Math.hypot(toes[0], toes[2]) > 0.3 * Math.abs(toes[1]) ? toes : [0, 0, 0];
  if (Math.min(lefts.length, rights.length) < 2) return [toeVote];
  const [x, y, z] = vec3.subtract([0, 0, 0], meanOf(lefts), meanOf(rights));
  return Math.hypot(x, z) > Math.abs(y) ? [toeVote, [-z, 0, x]] : [toeVote];
}

function meanOf(points: vec3[]): vec3 {
  return points.reduce((sum, point) => vec3.scaleAndAdd(sum, sum, point, 1 / points.length), [0, 0, 0]);
}

/** Eyes and brows are sheets that look forward. Whole eyeballs look nowhere, and do not vote. */
function eyeVote({ materials, mesh }: Character, positions: Float32Array): Vec3 {
  const sum: Vec3 = [0, 0, 0];
  const [a, b, c] = [vec3.create(), vec3.create(), vec3.create()];
  const read = (out: vec3, corner: number): vec3 => {
    const at = mesh.indices[corner] * 3;
    return vec3.set(out, positions[at], positions[at + 1], positions[at + 2]);
  };
  let area = 0;
  for (const { name, role = roleFromName(name), indexStart, indexCount } of materials) {
    if (role !== 'eye' && role !== 'brow') continue;
    for (let corner = indexStart; corner < indexStart + indexCount; corner += 3) {
      read(a, corner);
      vec3.cross(a, vec3.subtract(b, read(b, corner + 1), a), vec3.subtract(c, read(c, corner + 2), a));
      vec3.add(sum, sum, a);
      area += vec3.length(a);
    }
  }
  return Math.hypot(sum[0], sum[2]) > 0.4 * area ? sum : [0, 0, 0];
}
