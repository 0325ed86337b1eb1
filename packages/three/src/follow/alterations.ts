import type { Image, MapSlot, Material, PreparedCharacter } from '@celkit/character';
import type { Texture } from 'three';
import { textureUse } from '../read/materials.ts';

/** How a material has changed since it was read, where that needs other textures, shaders or passes. */
export interface Alteration {
  /** Equal for equal alterations. */
  key: string;
  fields: Partial<Material>;
  /** `null` takes a map away. */
  textures: Partial<Record<MapSlot, Texture | null>>;
}

const textures = new WeakMap<Image, Texture>();

export const swappedTexture = (image: Image): Texture | undefined => textures.get(image);

/** The character with some materials changed. `alterations` is by the entry that a part comes from. */
export function altered(prepared: PreparedCharacter, alterations: ReadonlyMap<number, Alteration>): PreparedCharacter {
  const images = [...prepared.character.images];
  const indexOf = (texture: Texture): number => {
    const known = images.findIndex((image) => textures.get(image) === texture);
    if (known >= 0) return known;
    const image = { name: texture.name, width: 1, height: 1, data: new Uint8Array(4).fill(255) };
    textures.set(image, texture);
    return images.push(image) - 1;
  };
  const materials = prepared.character.materials.map((material, index): Material => {
    const alteration = alterations.get(prepared.parts[index].source);
    if (!alteration) return material;
    const maps = { ...material.maps };
    for (const [slot, texture] of Object.entries(alteration.textures) as [MapSlot, Texture | null][]) {
      if (texture) maps[slot] = textureUse(indexOf(texture), texture);
      else delete maps[slot];
    }
    return { ...material, ...alteration.fields, maps };
  });
  return { ...prepared, character: { ...prepared.character, images, materials } };
}
