import { classifyTriangles, type TextureUse } from '@celkit/character';
import { dracoOf, type GltfJson, type GltfMaterial, type GltfPrimitive } from '@celkit/gltf-io';
import { clamp } from '../../load/color.ts';
import { vrm0Properties } from '../../load/gltf/disguise.ts';
import { extensionOf } from '../../load/gltf/json.ts';
import type { Draft } from '../draft.ts';
import { append } from '../json.ts';
import { wouldMislead } from './colors.ts';
import { disguise } from './disguise.ts';
import { isUnseen, splitHidden } from './split.ts';

/** How a primitive's material must change. */
interface Change {
  /** To be drawn as black of this opacity. */
  veil?: number;
  opaque?: true;
  doubleSided?: true;
  base?: TextureUse;
}

export function isVrm(json: GltfJson): boolean {
  return Boolean(extensionOf(json, 'VRMC_vrm') ?? extensionOf(json, 'VRM'));
}

/** Makes other viewers show what preparation found out: hidden parts, glow in alpha, data in vertex colours. */
export function mendPlainModel(draft: Draft): void {
  draft.slots = splitHidden(draft);
  const { gltf, slots, prepared } = draft;
  const { json } = gltf;
  const changes = new Map<GltfPrimitive, Change>();
  for (const [index, codes] of classifyTriangles(prepared, slots).entries()) {
    const { primitive } = slots[index];
    const parts = [...new Set(codes.map((code) => code >> 1))].filter((part) => part >= 0);
    changes.set(primitive, changeFor(draft, json.materials?.[primitive.material ?? -1] ?? {}, parts));
    const { mesh, materials } = prepared.character;
    if (parts.some((part) => wouldMislead(mesh, materials[part]))) retireColors(json, primitive);
  }

  // A material changes in place unless a primitive needs it as it is.
  const all = (json.meshes ?? []).flatMap(({ primitives }) => primitives);
  const keyOf = (primitive: GltfPrimitive): string => JSON.stringify(changes.get(primitive) ?? {});
  const originals = structuredClone({ materials: json.materials, unity: vrm0Properties(json) });
  const taken = new Set(all.filter((primitive) => keyOf(primitive) === '{}').map(({ material }) => material));
  const variants = new Map<string, number>();
  for (const [primitive, change] of changes) {
    if (keyOf(primitive) === '{}') continue;
    const { material = -1 } = primitive;
    const key = `${material} ${keyOf(primitive)}`;
    if (!variants.has(key)) {
      let index = material;
      if (taken.has(material) || !originals.materials?.[material]) {
        index = append(json, 'materials', structuredClone(originals.materials?.[material]) ?? { name: 'Default' });
        const unity = vrm0Properties(json);
        if (unity?.length === index) unity.push(structuredClone(originals.unity?.[material]) ?? {});
      }
      taken.add(material);
      variants.set(key, index);
      apply(draft, index, change);
    }
    primitive.material = variants.get(key);
  }
}

function changeFor({ gltf, prepared }: Draft, plain: GltfMaterial, indices: number[]): Change {
  const shown = indices.filter((index) => !isUnseen(prepared.parts[index]));
  if (shown.length === 0) return { veil: 0 };
  const materials = shown.map((index) => prepared.character.materials[index]);
  if (shown.every((index) => prepared.parts[index].helper === 'eyeShadow')) {
    // glTF cannot multiply, but a black veil darkens as much.
    const [red, green, blue] = materials[0].baseColor;
    return { veil: clamp(1 - (red + green + blue) / 3, 0, 1) };
  }
  // A VRM's materials are its author's word, in terms that its viewers understand.
  if (isVrm(gltf.json)) return {};
  const change: Change = {};
  const glows = materials.every(
    ({ alphaMode, baseAlpha, maps }) => alphaMode === 'opaque' && (baseAlpha || maps.light),
  );
  if (glows && (plain.alphaMode ?? 'OPAQUE') !== 'OPAQUE') change.opaque = true;
  if (!plain.doubleSided && materials.every(({ doubleSided }) => doubleSided)) change.doubleSided = true;
  const { base } = materials[0].maps;
  if (base && !plain.pbrMetallicRoughness?.baseColorTexture) change.base = base;
  return change;
}

function apply(
  { gltf: { json }, textures, prepared }: Draft,
  index: number,
  { veil, opaque, doubleSided, base }: Change,
): void {
  const material = json.materials?.[index] as GltfMaterial;
  if (veil !== undefined) disguise(json, index, veil);
  if (opaque) Object.assign(material, { alphaMode: undefined, alphaCutoff: undefined });
  if (doubleSided) material.doubleSided = true;
  if (base) {
    const baseColorTexture = { index: textures.sampled(prepared.character.images[base.image], base) };
    material.pbrMetallicRoughness = { ...material.pbrMetallicRoughness, baseColorTexture };
  }
}

/** Renames COLOR_n to _COLOR_n, which viewers do not multiply by. The record's colours have four channels. */
function retireColors(json: GltfJson, primitive: GltfPrimitive): void {
  const isWhole = json.accessors?.[primitive.attributes.COLOR_0]?.type === 'VEC4';
  for (const attributes of [primitive.attributes, dracoOf(primitive)?.attributes ?? {}, ...(primitive.targets ?? [])]) {
    for (const name of Object.keys(attributes).filter((each) => each.startsWith('COLOR_'))) {
      if (isWhole || name !== 'COLOR_0') attributes[`_${name}`] = attributes[name];
      delete attributes[name];
    }
  }
}
