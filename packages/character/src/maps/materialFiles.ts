import type { Character } from '../data/character.ts';
import type { MaterialFile } from '../data/material.ts';
import { best } from '../maths.ts';
import { quoted, stemOf } from '../words.ts';
import { findBaseMaps } from './baseMaps.ts';
import { nameKey } from './mapNames.ts';
import { mapsOf } from './paintedMaps.ts';

/** A copy whose materials have the JSON that is named like them, and a base map where one lay beside the model. */
export function withMaterialFiles(source: Character, report: string[]): Character {
  const files = new Map<string, MaterialFile>();
  // A file's own name comes last and wins: a user who renames a copy means it for that material.
  for (const file of source.materialFiles ?? []) files.set(nameKey(file.name), file);
  for (const file of source.materialFiles ?? []) files.set(nameKey(stemOf(file.path)), file);
  const materials = source.materials.map((material) => {
    const names = [material.name, withoutCopyMark(material.name)];
    const file = material.file ?? names.map((name) => files.get(nameKey(name))).find(Boolean);
    return { ...material, ...(file && { file }), maps: { ...material.maps } };
  });
  const character = { ...source, materials, images: [...source.images] };
  findBaseMaps(character, report);
  return character;
}

/** Blender numbers a material that it imports twice, Unity marks a copy, and Maya adds a namespace. */
function withoutCopyMark(name: string): string {
  return name.slice(name.lastIndexOf(':') + 1).replace(/(\.\d{3}| ?\((Instance|Clone|\d+)\))+$/, '');
}

/**
 * A publisher's model has other names for its materials than the game. Gives each that has no JSON yet the plainest
 * that names its base, light or face map, and reports where every file went.
 */
export function adoptFilesByMaps({ materials, images, materialFiles = [] }: Character, report: string[]): void {
  const namesByFile = new Map(materialFiles.map((file) => [file, mapsOf(file).map(([name]) => name)]));
  for (const material of materials) {
    const { base, light, face } = material.maps;
    const own = [base, light, face].flatMap((use) => (use ? nameKey(stemOf(images[use.image].name)) : []));
    const found = best(material.file ? [] : namesByFile, ([{ name }, names]) =>
      names.some((other) => own.includes(other)) ? (/trans/i.test(name) ? 1 : /dress|_D$/i.test(name) ? 2 : 3) : 0,
    );
    if (found) material.file = found[0];
  }
  for (const { path } of materialFiles) {
    const names = new Set(materials.filter(({ file }) => file?.path === path).map(({ name }) => name));
    report.push(names.size > 0 ? `Gave "${path}" to ${quoted([...names])}.` : `Found no material for "${path}".`);
  }
}
