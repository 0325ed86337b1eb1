import type { Image } from '@celkit/character';
import { COMPONENT } from '@celkit/gltf-io';
import { objectAt } from '../../load/gltf/json.ts';
import type { Draft } from '../draft.ts';
import { append, setOwnExtras, textureReferences } from '../json.ts';
import { addedMark, imageOfTexture } from '../Textures.ts';
import { isSolid } from './maps.ts';

/** As a map of metal and roughness it changes nothing. Its red varies, so that it is not pruned as solid. */
export const filler: Image = {
  name: 'celkit_filler',
  width: 2,
  height: 1,
  data: Uint8Array.of(255, 255, 255, 255, 224, 255, 255, 255),
};

/**
 * Optimisers merge materials that are alike, or that have no UVs, and drop the UVs that no texture reads. So each
 * material gets a number, and a texture that reads the UVs which only celkit's own maps need.
 */
export function guardMaterials({ gltf: { json }, textures, slots, prepared }: Draft): void {
  const solid = prepared.character.images.filter(isSolid).flatMap((image) => textures.indexOf(image) ?? []);
  for (const [index, material] of (json.materials ?? []).entries()) {
    const users = slots.filter(({ primitive }) => primitive.material === index);
    if (users.length === 0) continue;
    setOwnExtras(material, { material: index });
    const read = textureReferences(material).flatMap(({ owner, key, index: texture }) =>
      solid.includes(imageOfTexture(json.textures?.[texture]) ?? -1) ? [] : (objectAt(owner[key]).texCoord ?? 0),
    );
    const hasSecond = users.every(({ primitive }) => primitive.attributes.TEXCOORD_1 !== undefined);
    const texCoord = (hasSecond ? [0, 1] : [0]).find((set) => !read.includes(set));
    const pbr = objectAt(material.pbrMetallicRoughness);
    if (texCoord === undefined || pbr.metallicRoughnessTexture) continue;

    for (const { primitive, vertexCount: count } of users) {
      // An accessor with no view is all zeros.
      const zeros = { componentType: COMPONENT.float, type: 'VEC2', count, extras: addedMark } as const;
      primitive.attributes.TEXCOORD_0 ??= append(json, 'accessors', zeros);
    }
    const metallicRoughnessTexture = { index: textures.carried(filler), texCoord };
    material.pbrMetallicRoughness = Object.assign(pbr, { metallicRoughnessTexture });
    setOwnExtras(material, { keepsUvs: true });
  }
}
