import type { Character, Image, Material, PreparedCharacter } from '@celkit/character';
import type { GltfJson, GltfMaterial } from '@celkit/gltf-io';
import { clamp } from '../../load/color.ts';
import { useExtension } from '../json.ts';
import type { Textures } from '../Textures.ts';

/** One plain material serves all of a source's parts. It is the largest's, cut out if any of the others has holes. */
function mainMaterial({ character, parts }: PreparedCharacter, source: number): Material | undefined {
  const own = character.materials.filter((_, index) => parts[index].source === source);
  const [main] = own.toSorted((a, b) => b.indexCount - a.indexCount);
  const hasHoles = own.some(({ alphaMode }) => alphaMode !== 'opaque');
  return main?.alphaMode === 'opaque' && hasHoles && !main.baseAlpha ? { ...main, alphaMode: 'mask' } : main;
}

/** The documented fields of version 1, by which a program with no celkit in it finds a material's role and maps. */
function statedFields(source: Material, images: Image[], textures: Textures): unknown {
  const { role, vertexColors, mapLayout, outlineScale, shadeColor, matcapMode, matcapColor } = source;
  const maps = Object.fromEntries(
    Object.entries(source.maps).map(([slot, use]) => [slot, textures.sampled(images[use.image], use)]),
  );
  return { version: 1, role, vertexColors, mapLayout, outlineScale, shadeColor, matcapMode, matcapColor, maps };
}

/** A matte material for each of the source's, as preparation settled it. */
export function writeMaterials(
  json: GltfJson,
  textures: Textures,
  { materials: sources, images }: Character,
  prepared: PreparedCharacter,
): void {
  json.materials = sources.map(({ name, indexCount }, index): GltfMaterial => {
    const material = mainMaterial(prepared, index);
    if (!material || indexCount === 0) return { name };
    const texture = (slot: 'base' | 'emission' | 'normal'): { index: number } | undefined => {
      const use = material.maps[slot];
      return use && { index: textures.sampled(prepared.character.images[use.image], use) };
    };
    const { alphaMode, emissionColor } = material;
    const strength = Math.max(1, ...emissionColor);
    if (strength > 1) useExtension(json, 'KHR_materials_emissive_strength');
    return {
      name,
      pbrMetallicRoughness: {
        baseColorFactor: material.baseColor.map((value) => clamp(value, 0, 1)),
        baseColorTexture: texture('base'),
        metallicFactor: 0,
      },
      // The games keep lines, not a direction, in the blue of theirs.
      normalTexture: prepared.game ? undefined : texture('normal'),
      emissiveTexture: texture('emission'),
      emissiveFactor: emissionColor.map((value) => Math.max(value, 0) / strength),
      alphaMode: alphaMode === 'mask' ? 'MASK' : alphaMode === 'blend' ? 'BLEND' : 'OPAQUE',
      alphaCutoff: alphaMode === 'mask' ? Math.max(material.alphaCutoff, 0) : undefined,
      doubleSided: material.doubleSided,
      extensions: strength > 1 ? { KHR_materials_emissive_strength: { emissiveStrength: strength } } : undefined,
      extras: sources[index].role && { celkit: statedFields(sources[index], images, textures) },
    };
  });
}
