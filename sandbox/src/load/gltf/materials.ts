import type { MorphedColor, Vec3, Vec4 } from '@celkit/character';
import {
  createMaterial,
  glassOpacity,
  type MapSlot,
  type Material,
  mapLayouts,
  mapSlots,
  roles,
} from '@celkit/character';
import { clamp } from '../color.ts';
import { quote, warnOfDamage } from '../errors.ts';
import { readEmission } from './emission.ts';
import { colorOr, extensionOf, isGiven, type Json, numberOr, objectAt, oneOf, textOf } from './json.ts';
import { type References, readMtoon, readQueue } from './mtoon.ts';
import type { Part } from './parts.ts';
import type { Source } from './Source.ts';
import { readUvMapping, type UvMapping } from './transforms.ts';
import { unityQueue, upgradeVrm0Material } from './vrm0Materials.ts';

/** A material whose textures are not yet loaded. */
export interface MaterialDraft {
  material: Material;
  /** glTF texture indices, by slot. */
  textures: Map<MapSlot, { index?: unknown; secondUvs?: boolean }>;
  /** What its parts have in `Mesh.uvs`, and in `Mesh.uvs2` if a texture needs that. */
  mapping: UvMapping;
  secondMapping?: UvMapping;
  /** The colours that expressions change. */
  bound?: Set<MorphedColor>;
}

export function readMaterials(source: Source, parts: Part[]): MaterialDraft[] {
  const definitions = (source.json.materials ?? []).map((material, index) =>
    source.vrm0 ? upgradeVrm0Material(objectAt(material), source.vrm0, index) : objectAt(material),
  );
  if (parts.some((part) => part.material === definitions.length)) definitions.push({ name: 'Default' });
  const used = new Set(parts.map((part) => part.material));
  return definitions.map((definition, index) => {
    const material = createMaterial(textOf(definition.name) ?? `Material ${index + 1}`, 0, 0);
    // It stands only for the parts that have colours.
    material.vertexColors = 'tint';
    const references = { ...readCore(definition, material), ...readMtoon(definition, material) };
    // A material that nothing uses keeps its place in the list, but its textures need no decoding.
    const draft = shareMappings(source, material, used.has(index) ? references : {});
    readOwnExtras(source.ownExtras(definition), draft);
    if (!used.has(index)) draft.textures.clear();
    return draft;
  });
}

function readCore(definition: Json, material: Material): References {
  const pbr = objectAt(definition.pbrMetallicRoughness);
  const glossy = extensionOf(definition, 'KHR_materials_pbrSpecularGlossiness');
  material.baseColor = colorOr<Vec4>(glossy?.diffuseFactor ?? pbr.baseColorFactor, [1, 1, 1, 1]);
  material.alphaMode = definition.alphaMode === 'BLEND' ? 'blend' : definition.alphaMode === 'MASK' ? 'mask' : 'opaque';
  material.alphaCutoff = numberOr(definition.alphaCutoff, 0.5);
  material.doubleSided = definition.doubleSided === true;
  if (material.alphaMode === 'blend') Object.assign(material, readQueue(extensionOf(definition, unityQueue)));
  const base = glossy?.diffuseTexture ?? pbr.baseColorTexture;
  const isMtoon = extensionOf(definition, 'VRMC_materials_mtoon') !== undefined;
  // MToon files also carry the unlit extension, as a fallback for viewers without MToon.
  if (extensionOf(definition, 'KHR_materials_unlit') && !isMtoon) return { base };
  material.emissionColor = readEmission(definition);

  const glass = extensionOf(definition, 'KHR_materials_transmission');
  const transmission = glass?.transmissionTexture ? 0 : clamp(numberOr(glass?.transmissionFactor, 0), 0, 1);
  if (transmission > 0 && !isMtoon) {
    material.alphaMode = 'blend';
    material.baseColor[3] *= glassOpacity(transmission);
  }
  const scale = numberOr(objectAt(definition.normalTexture).scale, 1);
  if (scale !== 1 && scale !== 0) material.normalScale = scale;
  const strength = isMtoon ? 0 : clamp(numberOr(objectAt(definition.occlusionTexture).strength, 1), 0, 1);
  if (strength > 0 && strength < 1) material.occlusionStrength = strength;
  return {
    base,
    emission: definition.emissiveTexture,
    normal: scale !== 0 && definition.normalTexture,
    occlusion: strength > 0 && definition.occlusionTexture,
  };
}

/** The mesh has two sets of UVs, so a material's textures can lie in two ways. */
function shareMappings(source: Source, material: Material, references: References): MaterialDraft {
  const textures: MaterialDraft['textures'] = new Map();
  const mappings = new Map<string, UvMapping>();
  for (const slot of mapSlots) {
    const reference = objectAt(references[slot]);
    if (!isGiven(reference.index)) continue;
    const mapping = readUvMapping(reference);
    const key = JSON.stringify(mapping);
    if (slot !== 'matcap' && mappings.size < 2) mappings.set(key, mapping);
    const position = slot === 'matcap' ? 0 : [...mappings.keys()].indexOf(key);
    if (position >= 0) textures.set(slot, { index: reference.index, secondUvs: position === 1 });
    else {
      warnOfDamage(source.assets, `The ${slot} map of ${quote(material.name)}`, 'it needs a third set of UVs');
      if (slot === 'emission') material.emissionColor = [0, 0, 0];
    }
  }
  const [mapping = readUvMapping(undefined), secondMapping] = mappings.values();
  return { material, textures, mapping, secondMapping };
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
