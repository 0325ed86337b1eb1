import type { Character } from '../data/character.ts';
import type { MaterialFile } from '../data/material.ts';
import { best } from '../maths.ts';
import { quoted, stemOf, toWords } from '../words.ts';
import { texturesOf } from './fileTextures.ts';
import { nameKey } from './mapNames.ts';

/** A copy that may be changed, whose materials have the files that a project maps them to, or that are named like them. */
export function withMaterialFiles<
  Source extends Pick<Character, 'materials' | 'images' | 'materialFiles' | 'warnings'>,
>(source: Source): Source {
  // The last wins. A game's own JSON outranks a .mat, which is for whatever shader the project uses.
  const ordered = (source.materialFiles ?? [])
    .toReversed()
    .sort((a, b) => Number(isUnityFile(b)) - Number(isUnityFile(a)));
  const files = new Map<string, MaterialFile>();
  for (const file of ordered) files.set(nameKey(file.name), file);
  // A user who renames a copy means it for that material.
  for (const file of ordered) files.set(nameKey(stemOf(file.path)), file);
  for (const file of ordered) {
    for (const name of file.materials ?? []) {
      const named = files.get(nameKey(name));
      if (!named || isUnityFile(named)) files.set(nameKey(name), file);
    }
  }
  const unmarked = new Map(ordered.map((file) => [withoutMatMark(stemOf(file.path)), file]));
  const materials = source.materials.map((material) => {
    const names = [material.name, withoutCopyMark(material.name)];
    const file =
      material.file ??
      names.map((name) => files.get(nameKey(name))).find(Boolean) ??
      unmarked.get(withoutMatMark(names[1]));
    return { ...material, ...(file && { file }), maps: { ...material.maps } };
  });
  return { ...source, materials, images: [...source.images], warnings: [...source.warnings] };
}

/** The guid that a Unity `.meta` file states, on a line of its own near the top. */
export function guidOfMeta(text: string): string | undefined {
  return /^guid: *["']?(\w+)/m.exec(text)?.[1];
}

export function isUnityFile({ path }: { path: string }): boolean {
  return /\.mat$/i.test(path);
}

/** "MAT_Mira_Body" and "Mira_Body" are one material. */
function withoutMatMark(name: string): string {
  return (
    toWords(name)
      .replace(/ (mat|material)(?= )/g, '')
      .trim() || name
  );
}

/** Blender numbers a material that it imports twice, Unity marks a copy, and Maya adds a namespace or "pasted__". */
export function withoutCopyMark(name: string): string {
  return name
    .slice(name.lastIndexOf(':') + 1)
    .replace(/^(pasted__)+/, '')
    .replace(/(\.\d{3}| ?\((Instance|Clone|\d+)\))+$/, '');
}

/**
 * A publisher's model has other names for its materials than the game. Gives each that has no file yet the plainest
 * that names its base, light or face map, and reports where every file went.
 */
export function adoptFilesByMaps({ materials, images, materialFiles = [] }: Character, report: string[]): void {
  const namesByFile = new Map(materialFiles.map((file) => [file, texturesOf(file).map(({ name }) => name)]));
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
