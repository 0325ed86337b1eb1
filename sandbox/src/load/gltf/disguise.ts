import type { GltfJson, GltfMaterial } from '@celkit/gltf-io';
import { extensionOf, type Json, objectAt } from './json.ts';

/** VRM 0.x describes each material a second time, in Unity's terms. */
export function vrm0Properties(json: GltfJson): Json[] | undefined {
  const list = extensionOf(json, 'VRM')?.materialProperties;
  return Array.isArray(list) ? list : undefined;
}

export const disguisedUnityFields = [
  'floatProperties',
  'vectorProperties',
  'keywordMap',
  'tagMap',
  'renderQueue',
  'shader',
];

export function glossOf(material: GltfMaterial): Json | undefined {
  return extensionOf(material, 'KHR_materials_pbrSpecularGlossiness');
}

/** Gives the materials that the exporter hid from other viewers back what it kept in `extras.celkit.shown`. */
export function undisguise(json: GltfJson): void {
  for (const [index, material] of (json.materials ?? []).entries()) {
    const own = objectAt(material, 'extras', 'celkit');
    if (!own.shown) continue;
    const { alphaMode, alphaCutoff, color, diffuse, unityFields } = objectAt(own.shown);
    Object.assign(material, { alphaMode, alphaCutoff });
    Object.assign(objectAt(material.pbrMetallicRoughness), { baseColorFactor: color });
    Object.assign(objectAt(glossOf(material)), { diffuseFactor: diffuse });
    const unity = objectAt(vrm0Properties(json)?.[index]);
    if (unityFields) for (const key of disguisedUnityFields) unity[key] = objectAt(unityFields)[key];
    delete own.shown;
  }
}
