import type { Character, Expression, Morph } from '@celkit/character';

/** What a format's loader makes of a file. */
export type Model = Omit<Character, 'fileName' | 'images' | 'warnings'>;

/** A face's shapes are often spread over several meshes under one name. */
export function expressionsByName(morphs: Morph[], shown: Iterable<number> = morphs.keys()): Expression[] {
  const byName = new Map<string, Expression>();
  for (const morph of shown) {
    const { name } = morphs[morph];
    if (!byName.has(name)) byName.set(name, { name, morphs: [] });
    byName.get(name)?.morphs.push({ morph, weight: 1 });
  }
  return [...byName.values()];
}
