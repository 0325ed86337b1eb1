import type { GltfJson, GltfMaterial } from '@celkit/gltf-io';
import { disguisedUnityFields, glossOf, vrm0Properties } from '../../load/gltf/disguise.ts';
import type { Json } from '../../load/gltf/json.ts';
import { setOwnExtras } from '../json.ts';

/** Makes a material black and only so opaque, which at 0 hides it in any viewer. `undisguise` takes it back. */
export function disguise(json: GltfJson, index: number, opacity: number): void {
  const material = json.materials?.[index] as GltfMaterial;
  material.pbrMetallicRoughness ??= {};
  const [pbr, gloss, unity] = [material.pbrMetallicRoughness, glossOf(material), vrm0Properties(json)?.[index]];
  const { alphaMode, alphaCutoff } = material;
  const unityFields = unity && Object.fromEntries(disguisedUnityFields.map((key) => [key, unity[key]]));
  setOwnExtras(material, {
    shown: { alphaMode, alphaCutoff, color: pbr.baseColorFactor, diffuse: gloss?.diffuseFactor, unityFields },
  });
  Object.assign(
    material,
    opacity > 0 ? { alphaMode: 'BLEND', alphaCutoff: undefined } : { alphaMode: 'MASK', alphaCutoff: 0.5 },
  );
  pbr.baseColorFactor = [0, 0, 0, opacity];
  if (gloss) gloss.diffuseFactor = pbr.baseColorFactor;
  if (unity) Object.assign(unity, followingGltf(opacity > 0));
}

/** VRM 0.x's way to say that the glTF material is all there is. */
export function followingGltf(blended = false): Json {
  const empty = { floatProperties: {}, vectorProperties: {}, keywordMap: {}, tagMap: {} };
  return { shader: 'VRM_USE_GLTFSHADER', renderQueue: blended ? 3000 : 2450, ...empty };
}
