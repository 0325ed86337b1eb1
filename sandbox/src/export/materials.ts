import type { Character, Material, TextureUse, Wrap } from '@celkit/character';
import { appendBufferView, type Gltf, type GltfMaterial } from '@celkit/gltf-io';
import { encode } from 'fast-png';

const WRAPS: Record<Wrap, number> = { repeat: 10497, clamp: 33071, mirror: 33648 };
const NEAREST = 9728;
const LINEAR = 9729;
const TRILINEAR = 9987;
// `auto` is cut out: that suits a texture with holes, and changes nothing for one without.
const ALPHA_MODES = { opaque: 'OPAQUE', mask: 'MASK', blend: 'BLEND', auto: 'MASK' } as const;

/** Adds an item to a list unless its key has been seen, and gives its index. */
function pool<Item>(items: Item[]): (key: string, create: () => Item) => number {
  const indices = new Map<string, number>();
  return (key, create) => {
    const index = indices.get(key) ?? items.push(create()) - 1;
    indices.set(key, index);
    return index;
  };
}

function describeMaterial(material: Material, textureOf: (use: TextureUse) => number): GltfMaterial {
  const maps = Object.fromEntries(Object.entries(material.maps).map(([slot, use]) => [slot, textureOf(use)]));
  const standard = (slot: string): { index: number } | undefined => (slot in maps ? { index: maps[slot] } : undefined);
  const { role, vertexColors, mapLayout, outlineScale, shadeColor, matcapMode, matcapColor } = material;
  const alphaMode = ALPHA_MODES[material.alphaMode];
  const strength = Math.max(1, ...material.emissionColor);
  return {
    name: material.name,
    pbrMetallicRoughness: {
      baseColorFactor: material.baseColor.map((value) => Math.min(Math.max(value, 0), 1)),
      baseColorTexture: standard('base'),
      metallicFactor: 0,
    },
    emissiveTexture: standard('emission'),
    emissiveFactor: material.emissionColor.map((value) => value / strength),
    alphaMode,
    alphaCutoff: alphaMode === 'MASK' ? material.alphaCutoff : undefined,
    doubleSided: material.doubleSided,
    extensions: strength > 1 ? { KHR_materials_emissive_strength: { emissiveStrength: strength } } : undefined,
    extras: {
      celkit: { version: 1, role, vertexColors, mapLayout, outlineScale, shadeColor, matcapMode, matcapColor, maps },
    },
  };
}

/** Writes the materials, and as PNG each image that they use. */
export function writeMaterials(gltf: Gltf, character: Character): void {
  const { json } = gltf;
  json.images = [];
  json.samplers = [];
  json.textures = [];
  const [images, samplers, textures] = [pool(json.images), pool(json.samplers), pool(json.textures)];

  function textureOf({ image, wrapU, wrapV, nearest = false }: TextureUse): number {
    const source = images(`${image}`, () => {
      const { name, width, height, data } = character.images[image];
      return { name, mimeType: 'image/png', bufferView: appendBufferView(gltf, encode({ width, height, data })) };
    });
    const sampler = samplers(`${wrapU} ${wrapV} ${nearest}`, () => ({
      wrapS: WRAPS[wrapU],
      wrapT: WRAPS[wrapV],
      magFilter: nearest ? NEAREST : LINEAR,
      minFilter: nearest ? NEAREST : TRILINEAR,
    }));
    return textures(`${source} ${sampler}`, () => ({ source, sampler }));
  }

  json.materials = character.materials.map((material) => describeMaterial(material, textureOf));
  if (json.materials.some(({ extensions }) => extensions)) json.extensionsUsed = ['KHR_materials_emissive_strength'];
  // glTF allows no empty list.
  if (json.textures.length === 0) json.images = json.samplers = json.textures = undefined;
}
