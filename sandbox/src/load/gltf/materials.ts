import type { Vec3, Vec4 } from '@celkit/character';
import { createMaterial, type MapSlot, type Material, mapLayouts, mapSlots, roles } from '@celkit/character';
import { clamp } from '../color.ts';
import { quote } from '../errors.ts';
import { readEmission } from './emission.ts';
import { extensionOf, isGiven, type Json, numberOr, numbersOr, objectAt, oneOf, textOf } from './json.ts';
import type { Part } from './parts.ts';
import type { Source } from './Source.ts';
import { readUvMapping, type UvMapping } from './transforms.ts';
import { upgradeVrm0Material } from './vrm0Materials.ts';

/** A material whose textures are not yet loaded. */
export interface MaterialDraft {
  material: Material;
  /** glTF texture references, by slot. */
  textures: Map<MapSlot, Json>;
  /** The mesh has one UV set, so this serves all of the material's textures. */
  mapping: UvMapping;
}

/** MToon widths that count as an outline scale of 1: metres, and a share of the screen's height. */
const usualOutlineWidths = { worldCoordinates: 0.001, screenCoordinates: 0.0015 };
/** MToon queues blended materials that write depth this far ahead of the others. */
const depthWriteLead = 499;
const maxOtherNames = 8;

export function readMaterials(source: Source, parts: Part[]): MaterialDraft[] {
  const definitions = (source.json.materials ?? []).map((material, index) =>
    source.vrm0 ? upgradeVrm0Material(objectAt(material), source.vrm0, index) : objectAt(material),
  );
  if (parts.some((part) => part.material === definitions.length)) definitions.push({ name: 'Default' });
  const users = definitions.map((): Part[] => []);
  for (const part of parts) users[part.material].push(part);
  let indexStart = 0;
  return definitions.map((definition, index) => {
    const indexCount = users[index].reduce((sum, part) => sum + part.triangles.length, 0);
    const material = createMaterial(textOf(definition.name) ?? `Material ${index + 1}`, indexStart, indexCount);
    indexStart += indexCount;
    material.otherNames = [...new Set(users[index].flatMap((part) => part.names))].slice(0, maxOtherNames);
    if (users[index].some((part) => isGiven(part.primitive.attributes.COLOR_0))) material.vertexColors = 'tint';
    const references = { ...readCore(definition, material), ...readMtoon(definition, material) };
    const draft = shareOneMapping(source, material, references);
    readOwnExtras(source.ownExtras(definition), draft);
    // A material that nothing uses keeps its place in the list, but its textures need no decoding.
    if (indexCount === 0) draft.textures.clear();
    return draft;
  });
}

type References = Partial<Record<MapSlot, unknown>>;

function colorOr<Color extends Vec3 | Vec4>(value: unknown, fallback: Color): Color {
  return numbersOr<number[]>(value, fallback).map((channel) => Math.max(channel, 0)) as Color;
}

function readCore(definition: Json, material: Material): References {
  const pbr = objectAt(definition.pbrMetallicRoughness);
  const glossy = extensionOf(definition, 'KHR_materials_pbrSpecularGlossiness');
  material.baseColor = colorOr<Vec4>(glossy?.diffuseFactor ?? pbr.baseColorFactor, [1, 1, 1, 1]);
  material.alphaMode = definition.alphaMode === 'BLEND' ? 'blend' : definition.alphaMode === 'MASK' ? 'mask' : 'opaque';
  material.alphaCutoff = numberOr(definition.alphaCutoff, 0.5);
  material.doubleSided = definition.doubleSided === true;
  const base = glossy?.diffuseTexture ?? pbr.baseColorTexture;
  // MToon files also carry the unlit extension, as a fallback for viewers without MToon.
  if (extensionOf(definition, 'KHR_materials_unlit') && !extensionOf(definition, 'VRMC_materials_mtoon'))
    return { base };
  material.emissionColor = readEmission(definition);
  const glows = material.emissionColor.some((channel) => channel > 0);
  return { base, emission: glows ? definition.emissiveTexture : undefined, normal: definition.normalTexture };
}

function readMtoon(definition: Json, material: Material): References {
  const mtoon = extensionOf(definition, 'VRMC_materials_mtoon');
  if (!mtoon) return {};
  material.vertexColors = 'none';
  material.shadeColor = colorOr<Vec3>(mtoon.shadeColorFactor, [1, 1, 1]);
  material.matcapColor = colorOr<Vec3>(mtoon.matcapFactor, [1, 1, 1]);
  if (material.alphaMode === 'blend') {
    material.depthWrite = mtoon.transparentWithZWrite === true;
    material.renderOrder = numberOr(mtoon.renderQueueOffsetNumber, 0) - (material.depthWrite ? depthWriteLead : 0);
  }
  const mode = oneOf(mtoon.outlineWidthMode, ['worldCoordinates', 'screenCoordinates']);
  const width = mode ? numberOr(mtoon.outlineWidthFactor, 0) / usualOutlineWidths[mode] : 0;
  material.outlineScale = width > 0 ? clamp(width, 0.5, 2) : 0;
  return {
    shade: mtoon.shadeMultiplyTexture,
    matcap: material.matcapColor.some((channel) => channel > 0) ? mtoon.matcapTexture : undefined,
    outlineWidth: width > 0 ? mtoon.outlineWidthMultiplyTexture : undefined,
  };
}

function shareOneMapping(source: Source, material: Material, references: References): MaterialDraft {
  const textures = new Map<MapSlot, Json>();
  for (const slot of mapSlots)
    if (isGiven(objectAt(references[slot]).index)) textures.set(slot, objectAt(references[slot]));
  const mapping = readUvMapping([...textures].find(([slot]) => slot !== 'matcap')?.[1]);
  for (const slot of ['emission', 'normal'] as const) {
    if (!textures.has(slot) || JSON.stringify(readUvMapping(textures.get(slot))) === JSON.stringify(mapping)) continue;
    source.assets.warn(`The ${slot} map of ${quote(material.name)} is left out: its UVs differ from the base colour's`);
    textures.delete(slot);
    if (slot === 'emission') material.emissionColor = [0, 0, 0];
  }
  return { material, textures, mapping };
}

function readOwnExtras(extras: Json, { material, textures }: MaterialDraft): void {
  const stated: Partial<Material> = {
    role: oneOf(extras.role, roles),
    vertexColors: oneOf(extras.vertexColors, ['none', 'tint', 'data']),
    mapLayout: oneOf(extras.mapLayout, mapLayouts),
    matcapMode: oneOf(extras.matcapMode, ['multiply', 'add']),
    outlineScale: typeof extras.outlineScale === 'number' ? Math.max(numberOr(extras.outlineScale, 1), 0) : undefined,
    shadeColor: Array.isArray(extras.shadeColor) ? colorOr<Vec3>(extras.shadeColor, [1, 1, 1]) : undefined,
    matcapColor: Array.isArray(extras.matcapColor) ? colorOr<Vec3>(extras.matcapColor, [1, 1, 1]) : undefined,
  };
  Object.assign(material, Object.fromEntries(Object.entries(stated).filter(([, value]) => value !== undefined)));
  const maps = objectAt(extras.maps);
  for (const slot of mapSlots) if (isGiven(maps[slot])) textures.set(slot, { index: maps[slot] });
}
