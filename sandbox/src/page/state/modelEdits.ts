import { lookOfGame, type PreparedCharacter } from '@celkit/character';
import type { Look } from '@celkit/look';
import type { Model } from './work.ts';

/** Enough to know a model again after its artist has exported it anew. */
export interface Identity {
  fileName: string;
  builtIn?: boolean;
  title?: string;
  /** None if an earlier release stored only the file's name. */
  materials: string[];
  parts: string[];
  game?: PreparedCharacter['game'];
}

export function identityOf({ source, origin, prepared: { character, parts, game } }: Model): Identity {
  const materials = [...new Set(character.materials.map(({ name }) => name))];
  return {
    fileName: source.fileName,
    builtIn: !origin,
    title: source.credits.title,
    materials,
    parts: parts.map(({ name }) => name),
    game,
  };
}

/** Many models are called `model.glb`, and many share the names of their materials, so it takes both. */
export function isSameModel(known: Identity, coming: Identity): boolean {
  if (known.fileName.normalize() !== coming.fileName.normalize() || known.builtIn !== coming.builtIn) return false;
  if (!known.materials.length) return true;
  const shared = known.materials.filter((name) => coming.materials.includes(name)).length;
  return known.title === coming.title && 2 * shared > Math.min(known.materials.length, coming.materials.length);
}

export function withoutModelEdits({ materials: _, parts: __, game: ___, ...rest }: Look): Look {
  return rest;
}

/** The paths of the look's entries that name nothing in the model. */
export function strayEntries(look: Look, model: Identity): [group: string, name: string][] {
  return (['materials', 'parts'] as const).flatMap((group) => {
    const names = new Set(model[group].map((name) => name.normalize()));
    const strays = Object.keys(look[group] ?? {}).filter((name) => !names.has(name.normalize()));
    return strays.map((name): [string, string] => [group, name]);
  });
}

/** The game's look for a game's model, and the usual one again for the model after it. */
export function withGameLook(look: Look, leaving: Identity | undefined, coming: Identity): Look {
  const base = look.extends ?? 'star-rail';
  const wanted = coming.game || base === lookOfGame(leaving?.game) ? lookOfGame(coming.game) : base;
  return wanted === base || base === 'none' ? look : { ...look, extends: wanted };
}
