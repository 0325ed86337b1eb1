import type { Character } from '../data/character.ts';
import type { MaterialFile } from '../data/material.ts';
import { stemOf } from '../words.ts';
import { nameKey } from './mapNames.ts';

/** A copy whose materials have the JSON that is named like them. */
export function withMaterialFiles(source: Character, _report: string[]): Character {
  const files = new Map<string, MaterialFile>();
  // A file's own name comes last and wins: a user who renames a copy means it for that material.
  for (const file of source.materialFiles ?? []) files.set(nameKey(file.name), file);
  for (const file of source.materialFiles ?? []) files.set(nameKey(stemOf(file.path)), file);
  const materials = source.materials.map((material) => {
    const names = [material.name, withoutCopyMark(material.name)];
    const file = material.file ?? names.map((name) => files.get(nameKey(name))).find(Boolean);
    return { ...material, ...(file && { file }), maps: { ...material.maps } };
  });
  return { ...source, materials };
}

/** Blender numbers a material that it imports twice, Unity marks a copy, and Maya adds a namespace. */
function withoutCopyMark(name: string): string {
  return name.slice(name.lastIndexOf(':') + 1).replace(/(\.\d{3}| ?\((Instance|Clone|\d+)\))+$/, '');
}
