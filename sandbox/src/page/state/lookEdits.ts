import type { Look } from '@celkit/look';

/** Keys from the top of a look down to one value. */
export type Path = readonly string[];

export function valueAt(tree: unknown, path: Path): unknown {
  let value = tree;
  for (const key of path) {
    if (typeof value !== 'object' || !value || !Object.hasOwn(value, key)) return undefined;
    value = (value as Record<string, unknown>)[key];
  }
  return value;
}

function replace(tree: unknown, [key, ...rest]: Path, value: unknown): unknown {
  if (key === undefined) return value;
  const entries = new Map(Object.entries(tree ?? {}));
  const child = replace(entries.get(key), rest, value);
  if (child === undefined) entries.delete(key);
  else entries.set(key, child);
  return entries.size ? Object.fromEntries(entries) : undefined;
}

/** A copy with one value set. `undefined` removes it, along with whatever that leaves empty. */
export function withValue(look: Look, path: Path, value: unknown): Look {
  return replace(look, path, value) as Look;
}

/** Uses the look's own spelling of the name, which may be normalised differently. */
export function entryPath(look: Look, group: 'materials' | 'parts', name: string): Path {
  return [group, Object.keys(look[group] ?? {}).find((key) => key.normalize() === name.normalize()) ?? name];
}

export function hasEdits({ scene, defaults, roles, materials, parts }: Look): boolean {
  return Boolean(scene ?? defaults ?? roles ?? materials ?? parts);
}
