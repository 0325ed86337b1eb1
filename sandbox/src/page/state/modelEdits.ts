import { lookOfGame, type PreparedCharacter } from '@celkit/character';
import type { Look } from '@celkit/look';
import type { Opened } from '../../open/index.ts';

/** The entries of a look that name what only one model has. */
type ModelEdits = Pick<Look, 'materials' | 'parts' | 'game'>;

/** Enough to know a model again after its artist has exported it anew. */
export interface Identity {
  fileName: string;
  title?: string;
  materials: string[];
  parts: string[];
  game?: PreparedCharacter['game'];
}

/** The edits to a model that has left the stage. */
export interface Shelved {
  model: Identity;
  edits: ModelEdits;
}

const mostShelved = 12;

export function identityOf({ source, prepared: { character, parts, game } }: Opened): Identity {
  const materials = [...new Set(character.materials.map(({ name }) => name))];
  return {
    fileName: source.fileName,
    title: source.credits.title,
    materials,
    parts: parts.map(({ name }) => name),
    game,
  };
}

/** Many models are called `model.glb`, and many share the names of their materials, so it takes both. */
function isSameModel(a: Identity, b: Identity): boolean {
  const shared = a.materials.filter((name) => b.materials.includes(name)).length;
  return (
    a.fileName === b.fileName && a.title === b.title && 2 * shared > Math.min(a.materials.length, b.materials.length)
  );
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

/** Shelves the edits to the model that leaves, and brings back those to the one that comes. */
export function changeModel(
  look: Look,
  shelf: readonly Shelved[],
  leaving: Identity,
  coming: Identity,
): [Look, Shelved[]] {
  // A look may be opened ahead of the model that it was made for.
  const awaitsIt = strayEntries(look, coming).length < strayEntries(look, leaving).length;
  if (awaitsIt || isSameModel(leaving, coming)) return [look, [...shelf]];
  const { materials, parts, game } = look;
  const others = shelf.filter(({ model }) => !isSameModel(model, leaving));
  const back = others.find(({ model }) => isSameModel(model, coming));
  const edits = { ...(materials && { materials }), ...(parts && { parts }), ...(game && { game }) };
  const left = Object.keys(edits).length > 0 ? [{ model: leaving, edits }] : [];
  const kept = [...others.filter((entry) => entry !== back), ...left];
  return [{ ...withoutModelEdits(look), ...back?.edits }, kept.slice(-mostShelved)];
}

/** The game's look for a game's model, and the usual one again for the model after it. */
export function withGameLook(look: Look, leaving: Identity | undefined, coming: Identity): Look {
  const base = look.extends ?? 'star-rail';
  const wanted = coming.game || base === lookOfGame(leaving?.game) ? lookOfGame(coming.game) : base;
  return wanted === base || base === 'none' ? look : { ...look, extends: wanted };
}
