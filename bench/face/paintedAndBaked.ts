import { readFileSync, realpathSync } from 'node:fs';
import { type Character, type PreparedCharacter, prepareCharacter } from '@celkit/character';
import { modelFiles } from '../../sandbox/cli/modelFiles.ts';
import { loadCharacter } from '../../sandbox/src/load/index.ts';

export function loadFrom(path: string): Promise<Character> {
  const files = modelFiles(realpathSync(path)).map(({ path, absolutePath }) => ({
    path,
    content: new Blob([readFileSync(absolutePath)]),
  }));
  return loadCharacter(files[0], files);
}

/** The character as users get it: with the maps that lie beside it, and as if it had only its colour textures. */
export function paintedAndBaked(source: Character): { painted: PreparedCharacter; baked: PreparedCharacter } {
  const used = [...new Set(source.materials.flatMap(({ maps }) => maps.base?.image ?? []))];
  const materials = source.materials.map(({ maps: { base }, ...material }) => ({
    ...material,
    maps: base ? { base: { ...base, image: used.indexOf(base.image) } } : {},
  }));
  const plain = { ...source, materials, images: used.map((image) => source.images[image]) };
  return { painted: prepareCharacter(source), baked: prepareCharacter(plain) };
}
