import type { Character } from '../data/character.ts';
import { stemOf } from '../words.ts';
import { texturesOf } from './fileTextures.ts';
import { nameKey, subjectOf } from './mapNames.ts';
import { withMaterialFiles, withoutCopyMark } from './materialFiles.ts';

type Named = Pick<Character, 'fileName' | 'materials' | 'images' | 'materialFiles'>;

/**
 * How likely an image is a model's, by its path alone: 3 if a material's own file names it, 2 if it is named like a
 * material or a texture, and otherwise up to 1, by the words that it shares with the model.
 */
export function relevanceTo(model: Named): (path: string) => number {
  const { materials } = withMaterialFiles({ ...model, warnings: [] });
  const stated = new Set(materials.flatMap(({ file }) => texturesOf(file).map(({ name }) => name)));
  const names = materials.flatMap(({ name, meshName = '', lostBase = '', maps: { base } }) => [
    withoutCopyMark(name),
    meshName,
    stemOf(base ? model.images[base.image].name : lostBase),
  ]);
  const phrases = [stemOf(model.fileName), ...names].map((name) => subjectOf(name).words);
  const [whole, words] = [new Set(phrases.map(String)), new Set(phrases.flat())];
  return (path) => {
    if (stated.has(nameKey(stemOf(path)))) return 3;
    const own = subjectOf(stemOf(path)).words;
    if (own.length > 0 && whole.has(String(own))) return 2;
    return own.filter((word) => words.has(word) && !/^\d+$/.test(word)).length / Math.max(own.length, 1);
  };
}
