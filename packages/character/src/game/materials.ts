import type { Character } from '../data/character.ts';
import type { Material, Role } from '../data/material.ts';
import { mapKindOfName } from '../maps/mapNames.ts';
import { isUnityFile } from '../maps/materialFiles.ts';
import { texelAt } from '../survey/texels.ts';
import { reportGroups } from '../words.ts';
import type { Profile } from './profile.ts';
import { gameOfFile, isGamesMap } from './recognise.ts';

/** A name's last word, before any mark of a copy such as Blender's ".001". */
const twoSidedName = /_(D|Dress\d*)(\.\d+)?$/;

export function isMeantToBlend({ name }: Material): boolean {
  return /_Trans(\.\d+)?$/i.test(name);
}

/** Replaces what an exporter guessed about a game's materials with what the game's shader does. */
export function applyGameMaterials(character: Character, candidates: Profile[], report: string[]): void {
  const decisions: [string, string][] = [];
  const hasLinings = candidates.some(({ linings }) => linings);
  const glowing = glowingMaterials(character);
  for (const material of character.materials) {
    const { name, maps, baseColor, file } = material;
    const { _CullMode, _UseBackFaceUV2, _EnableAlphaCutoff, _MainTexAlphaUse, ...floats } = file?.floats ?? {};
    freeMisplacedMaps(character, material);
    // A release for MMD adds layers of its own, such as blush and "髮+", whose alpha is opacity.
    if (!maps.base || material.atlas) continue;
    const hasOwnFile = file && (!isUnityFile(file) || (material.sidesUnstated && gameOfFile(file)));
    const isNative =
      material.vertexColors === 'data' ||
      material.alphaUnstated ||
      hasOwnFile ||
      isGamesMap(character.images[maps.base.image]);
    if (!isNative || /[+＋]\s*\d*$/.test(name)) continue;

    // Modelling programs keep their default grey beside a texture that replaces it.
    if (baseColor[0] === baseColor[1] && baseColor[0] === baseColor[2]) material.baseColor = [1, 1, 1, baseColor[3]];

    // The games mark what glows in a map. A glow over the whole material was a modeller's preview.
    if (!maps.emission && material.alphaUnstated && material.emissionColor.some(Boolean)) {
      material.emissionColor = [0, 0, 0];
      decisions.push(['Left out an emissive colour that no map places', name]);
    }

    const backUvs = hasLinings ? secondUvShare(character, material) : 0;
    // Only cloth whose back shows needs a layout for it.
    const seemsTwoSided = twoSidedName.test(name) || (material.vertexColors === 'data' && backUvs > 0.3);
    if (_CullMode === undefined ? seemsTwoSided : _CullMode === 0) {
      material.doubleSided = true;
      if (_UseBackFaceUV2 !== 0 && backUvs > 0) material.backFaceUv2 = true;
      decisions.push([`Drew both sides${material.backFaceUv2 ? ', the back with the second UVs' : ''}`, name]);
    }

    // A part that waits for a morph, or is tinted glass, has its opacity in its colour.
    if (baseColor[3] > 0 ? baseColor[3] < 0.95 : character.morphs.some((morph) => morph.materials)) continue;
    material.baseColor = material.baseColor.with(3, 1) as Material['baseColor'];
    if (isMeantToBlend(material)) {
      material.alphaMode = 'blend';
      decisions.push(['Blended by the base map’s alpha', name]);
    } else if (_EnableAlphaCutoff === 1 || _MainTexAlphaUse === 1) {
      material.alphaMode = 'mask';
      material.alphaCutoff = floats._MainTexAlphaCutoff ?? floats._AlphaCutoff ?? 0.5;
      decisions.push(['Cut out by the base map’s alpha', name]);
    } else if (candidates.every(({ baseAlpha }) => baseAlpha === 'opacity')) {
      if (material.alphaMode === 'opaque') material.alphaMode = 'auto';
    } else if (!(file && isUnityFile(file) && (floats._Surface === 1 || floats._AlphaClip === 1))) {
      const glows = _MainTexAlphaUse !== 0 && floats._EmissionIntensity !== 0 && glowing.has(name);
      material.alphaMode = 'opaque';
      material.baseAlpha ??= glows ? 'emission' : 'unused';
    }
  }
  // A model that marks some cloth as two-sided has said what the rest is. One that marks none has lost the marks.
  const painted = character.materials.filter(({ vertexColors }) => vertexColors === 'data');
  const isMarked = painted.some(({ doubleSided, file }) => doubleSided || file?.floats._CullMode !== undefined);
  for (const material of painted) material.sidesUnstated = !isMarked;
  reportGroups(report, decisions);
}

/** A face's base map may hold something else in its alpha than the others do. */
export function settleBaseAlpha(
  materials: Material[],
  roles: Role[],
  face: Material | undefined,
  profile: Profile | undefined,
  report: string[],
): void {
  const meanings = { emission: 'glow', blush: 'blush', unused: 'nothing' };
  const decisions = materials.flatMap((material, index): [string, string][] => {
    const isOnFaceAtlas = face?.maps.base && material.maps.base?.image === face.maps.base.image;
    const isMarked = material.baseAlpha === 'emission' || (profile?.baseAlpha === 'opacity' && roles[index] === 'face');
    if (profile && isOnFaceAtlas && isMarked)
      Object.assign(material, { baseAlpha: profile.faceAlpha, alphaMode: 'opaque' });
    const { baseAlpha, name } = material;
    return baseAlpha ? [[`Took the base map’s alpha for ${meanings[baseAlpha]}, not opacity (baseAlpha)`, name]] : [];
  });
  reportGroups(report, decisions);
}

/** By name. A base map with no alpha reads as full everywhere, which is no mark. */
function glowingMaterials({ materials, mesh, images }: Character): Set<string> {
  const leads = new Map<string, number>();
  for (const { name, maps, indexStart, indexCount } of materials) {
    let lead = leads.get(name) ?? 0;
    for (let corner = indexStart; maps.base && corner < indexStart + indexCount; corner += 16) {
      const image = images[maps.base.image];
      const at = mesh.indices[corner] * 2;
      lead += image.data[texelAt(image, maps.base, mesh.uvs[at], mesh.uvs[at + 1]) + 3] < 128 ? 1 : -1;
    }
    leads.set(name, lead);
  }
  return new Set([...leads.keys()].filter((name) => (leads.get(name) ?? 0) > 0));
}

/** The share of triangles with second UVs of their own. A set that repeats the first, or is one point, is filler. */
function secondUvShare({ mesh: { uvs, uvs2, indices } }: Character, { indexStart, indexCount }: Material): number {
  let [own, collapsed] = [0, 0];
  for (let corner = indexStart; uvs2 && corner < indexStart + indexCount; corner += 3) {
    const [first, second] = [indices[corner] * 2, indices[corner + 1] * 2];
    if (uvs2[first] === uvs2[second] && uvs2[first + 1] === uvs2[second + 1]) collapsed++;
    else if (uvs2[first] !== uvs[first] || uvs2[first + 1] !== uvs[first + 1]) own++;
  }
  return 4 * own > collapsed ? (3 * own) / indexCount : 0;
}

/** FBX has no slot for a light map or a ramp, so artists park them in others. Once free, they are matched. */
function freeMisplacedMaps({ images }: Character, material: Material): void {
  for (const slot of ['pbr', 'emission', 'normal', 'matcap'] as const) {
    const use = material.maps[slot];
    const kind = use && mapKindOfName(images[use.image].name);
    if (!kind || kind === slot || kind === 'data' || (kind === 'base' && use.image !== material.maps.base?.image))
      continue;
    delete material.maps[slot];
    if (slot === 'emission') material.emissionColor = [0, 0, 0];
  }
}
