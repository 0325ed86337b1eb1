import { classifyBones, descendantsOf, findHeadBone } from '../bones.ts';
import type { Character } from '../data/character.ts';
import type { Material, Role } from '../data/material.ts';
import type { Part } from '../data/prepared.ts';
import { type Box, boxOf, countBy, sizeOf, toLinear } from '../maths.ts';
import { anyOf, toWords } from '../words.ts';
import type { HelperKind, Profile } from './profile.ts';

/** A mesh that is no ordinary surface of the character. */
export interface Helper extends Pick<Part, 'hidden' | 'helper'> {
  role: Role;
  decision: string;
}

const helpers = {
  eyeShadow: { role: 'overlay', helper: 'eyeShadow', decision: 'Recognised as the shadow on the eyes' },
  faceMask: { role: 'overlay', helper: 'faceMask', decision: 'Recognised as the mask that hides the eyes from behind' },
  shell: { role: 'accessory', hidden: true, decision: 'Hid, as a shape for effects or collisions' },
  eyeStar: { role: 'eye', hidden: true, decision: 'Hid, as an emote on the eyes' },
  prop: { role: 'accessory', hidden: true, decision: 'Hid, as a weapon or prop that lies unposed at the origin' },
} satisfies Record<string, Helper>;

const shellName = anyOf('effect_mesh collider collision hit_box');
const weaponName = anyOf('weapon', '武器');
const legName = anyOf('hip pelvis thigh leg foot', '下半身 足');
const fewTriangles = 200;
/** As displayed. Exporters disagree on the space of the colour in the model, and the game's hardly varies. */
const eyeShadowColor = [0.68, 0.7, 0.8];

/** For each material, what kind of helper it is, if any. `rest` has the vertices as the rest pose puts them. */
export function findHelpers(character: Character, rest: Float32Array, candidates: Profile[]): (Helper | undefined)[] {
  const { materials, mesh, skeleton, morphs } = character;
  const isGame = candidates.length > 0;
  const has = (kind: HelperKind): boolean => candidates.some((profile) => profile.helpers[kind]);
  const isNamed = (kind: HelperKind, words: string): boolean =>
    candidates.some((profile) => profile.helpers[kind]?.test(words));
  const headBone = findHeadBone(skeleton);
  const namesOf = ({ name, meshName = '' }: Material): string => toWords(`${meshName} - ${name}`);
  const bones = { ...classifyBones(skeleton, headBone), body: bodyBones(character, headBone) };
  const shareOn = (set: Uint8Array, { indexStart, indexCount }: Material): number => {
    let sum = 0;
    for (let corner = indexStart; corner < indexStart + indexCount; corner += 3) {
      for (let at = mesh.indices[corner] * 4, end = at + 4; at < end; at++)
        sum += mesh.weights[at] * set[skeleton.joints[mesh.joints[at]].bone];
    }
    return (3 * sum) / indexCount;
  };
  // A weapon's tassel may hang from a bone that is named for no weapon.
  const isWorn = (material: Material): boolean =>
    headBone < 0 || shareOn(bones.body, material) > (weaponName.test(namesOf(material)) ? 0.5 : 0);
  const worn = new Set(materials.filter(isWorn));
  const body = boxOf(mesh, rest, [...worn]);
  const height = sizeOf(body)[1];
  const isTextured = materials.some(({ maps }) => maps.base);
  const cornersOnEyes = materials.map((material) => (isGame ? shareOn(bones.eye, material) * material.indexCount : 0));
  const mostOnEyes = cornersOnEyes.reduce((most, corners) => Math.max(most, corners || 0), 0);
  const sharers = countBy(materials.map(({ name }) => name));

  const kindOf = (material: Material): Helper | undefined => {
    const names = namesOf(material);
    const box = boxOf(mesh, rest, [material]);
    const isSimple = material.indexCount <= fewTriangles * 3;
    const isBare = !material.maps.base;
    if ((shellName.test(names) && (isBare || isSimple)) || isNamed('shell', names)) return helpers.shell;
    const isWeapon = weaponName.test(names);
    if (!worn.has(material) && liesAtOrigin(box, body, isWeapon)) {
      const sinks = box.min[1] < body.min[1] - 0.01 * height;
      // A pedestal ends at the soles. What runs through both the floor and the legs was never posed.
      const straddles = box.min[1] < body.min[1] - 0.05 * height && box.max[1] > body.min[1] + 0.1 * height;
      if (straddles || Number(isGame) + Number(sinks) + Number(isWeapon) > 1) return helpers.prop;
    }
    if (!isGame) return undefined;
    for (const kind of ['eyeShadow', 'faceMask'] as const) if (isSimple && isNamed(kind, names)) return helpers[kind];
    if (isBare && isSimple && isTextured && !material.lostBase) {
      const [width, tall] = sizeOf(box);
      if (tall > 0.25 * height) return helpers.shell;
      const isInHead = box.min[1] > body.min[1] + 0.6 * height && material.vertexColors === 'data';
      if (isInHead && has('faceMask')) return tall < 0.3 * width ? helpers.eyeShadow : helpers.faceMask;
    }
    if (!has('eyeStar')) return undefined;
    // The stars are a mesh of their own in the face's material. The irises may be on any texture.
    const hasOtherEyes = sharers.get(material.name) !== 1 && mostOnEyes > 1.1 * material.indexCount;
    const isExtraEye = hasOtherEyes && material.indexCount <= 300 && shareOn(bones.eye, material) > 0.99;
    if (!isExtraEye && !isNamed('eyeStar', toWords(material.meshName ?? ''))) return undefined;
    // Where a morph brings the stars out, they must be there to be brought.
    const vertex = mesh.indices[material.indexStart];
    return morphs.some(({ positions }) => positions?.vertices.includes(vertex)) ? undefined : helpers.eyeStar;
  };
  const kinds = materials.map((material) =>
    material.role || material.indexCount === 0 ? undefined : kindOf(material),
  );
  if (materials.every(({ indexCount }, index) => kinds[index] || indexCount === 0)) return [];
  for (const [index, material] of materials.entries()) {
    if (kinds[index] !== helpers.eyeShadow) continue;
    const [red, green, blue] = (material.file?.colors._Color ?? eyeShadowColor).map(toLinear);
    Object.assign(material, { baseColor: [red, green, blue, 1], alphaMode: 'blend', depthWrite: false });
  }
  return kinds;
}

/** The bones below the hips. Not the hips themselves, to which exporters tie whatever has no bone. */
function bodyBones({ mesh, skeleton }: Character, headBone: number): Uint8Array {
  const { bones, joints } = skeleton;
  const carries = new Uint8Array(bones.length);
  for (let at = 0; at < mesh.joints.length; at++) if (mesh.weights[at] > 0) carries[joints[mesh.joints[at]].bone] = 1;
  let top = headBone;
  for (let bone = headBone; bone >= 0; bone = bones[bone].parent) if (carries[bone]) top = bone;
  // Some rigs hang the legs beside the spine instead of under it.
  const words = bones.map(({ name }) => toWords(name));
  const body = descendantsOf(bones, (bone) => bone === top || legName.test(words[bone]));
  const weapon = descendantsOf(bones, (bone) => weaponName.test(words[bone]));
  return body.map((is, bone) => (weapon[bone] || (bone === top && top !== headBone) ? 0 : is));
}

function liesAtOrigin({ min, max }: Box, body: Box, isWeapon: boolean): boolean {
  const reach = 0.1 * sizeOf(body)[1];
  const isLow = (min[1] + max[1]) / 2 < Math.min(body.min[1], 0) + 2.5 * reach;
  // A weapon's pieces lie around its grip, which is what is at the origin.
  const near = isWeapon ? 3 * reach : reach;
  return isLow && min.every((low, axis) => low < near && max[axis] > -near);
}
