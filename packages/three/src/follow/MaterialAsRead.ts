import type { MapSlot, Material } from '@celkit/character';
import type { Matrix3, Texture } from 'three';
import { type Colors, type Format, readMaterial, type SourceMaterial, texturesOf } from '../read/materials.ts';
import type { Patch } from '../read/mesh.ts';
import type { Model } from '../read/model.ts';
import { sizeOf } from '../read/pixels.ts';
import type { Alteration } from './alterations.ts';
import { snapshot } from './properties.ts';

/** Uniforms carry these, or the mesh does. */
const unplanned = /^(name|renderOrder|(base|emission|matcap|shade|outline)Color|rim|maps|otherNames)$/;

/** One of a model's materials at the time of reading, against which it and its replacements are measured. */
export class MaterialAsRead {
  readonly type: string;
  readonly colors: Colors;
  readonly properties: Map<string, unknown>;
  /** Undoes the transform of its textures, which the character's UVs have in them. */
  readonly toRestUv: Matrix3;
  private readonly format: Format;
  private readonly record: Material;
  private readonly textures: Map<MapSlot, Texture>;

  constructor(
    private readonly patch: Patch,
    model: Model,
  ) {
    const { material, entry } = patch;
    this.type = material.type;
    this.colors = model.colors[entry];
    this.format = model.format;
    this.record = readMaterial(patch, this.format, []);
    this.textures = new Map(texturesOf(material).filter(([, texture]) => sizeOf(texture)[0]));
    this.properties = snapshot(material);
    this.toRestUv = patch.characterUv.clone().invert();
  }

  compare(material: SourceMaterial): Alteration | undefined {
    const now = readMaterial({ ...this.patch, material }, this.format, []);
    const was: Record<string, unknown> = { ...this.record };
    const differs = ([key, value]: [string, unknown]): boolean =>
      !unplanned.test(key) && JSON.stringify(value) !== JSON.stringify(was[key]);
    const blanks = Object.fromEntries(Object.keys(was).map((key) => [key, undefined]));
    const fields: Partial<Material> = Object.fromEntries(Object.entries({ ...blanks, ...now }).filter(differs));
    if (fields.alphaMode === 'auto') fields.alphaMode = 'blend';
    // What was solid keeps its outline outside it as it thins.
    if (material.transparent && material.opacity < 1 && (this.colors.baseColor[3] >= 1 || fields.alphaMode)) {
      delete fields.alphaMode;
      fields.fades = true;
    }

    const present = new Map(texturesOf(material));
    const textures: Alteration['textures'] = {};
    for (const slot of new Set([...this.textures.keys(), ...present.keys()])) {
      const texture = present.get(slot) ?? null;
      // One that is still loading leaves the old one in place.
      if (texture !== (this.textures.get(slot) ?? null) && (!texture || sizeOf(texture)[0])) textures[slot] = texture;
    }
    if (textures.emission) fields.emissionColor = [1, 1, 1];
    const changes = [...Object.entries(fields), ...Object.entries(textures).map(([slot, map]) => [slot, map?.id])];
    return changes.length > 0 ? { key: JSON.stringify(changes), fields, textures } : undefined;
  }
}
