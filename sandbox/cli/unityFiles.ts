import { readFileSync, statSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { guidOfMeta } from '@celkit/character';
import { listMetaFiles } from '../src/load/beside/unityProject.ts';
import { limits } from '../src/load/limits.ts';

/** The `Assets` folder of the Unity project that a model lies in. */
export function assetsFolderOf(model: string): string | undefined {
  for (let folder = dirname(model); folder !== dirname(folder); folder = dirname(folder))
    if (basename(folder) === 'Assets') return folder;
  return undefined;
}

/** A file that is too large or cannot be read names nothing. The loader says why. */
function textOf(path: string): string {
  try {
    return statSync(path).size > limits.materialFileBytes ? '' : readFileSync(path, 'utf8');
  } catch {
    return '';
  }
}

/** Of `paths`, the `.meta` files that the guids in `starts` lead to, also through the materials among those. */
export function metaFilesFor(model: string, starts: string[], paths: string[]): string[] {
  const guidsIn = (path: string): string[] => Array.from(textOf(path).matchAll(/, *guid: *(\w+)/g), ([, guid]) => guid);
  const wanted = new Set(starts.flatMap(guidsIn));
  if (wanted.size === 0) return [];
  const metaFiles = listMetaFiles(
    model,
    paths.map((path) => ({ path })),
  ).map(({ path }) => path);
  const byGuid = new Map(
    metaFiles
      .slice(0, limits.metaFiles)
      .map((path) => [guidOfMeta(textOf(path)), path] as const)
      .reverse(),
  );
  const found: string[] = [];
  for (const guid of wanted) {
    const meta = byGuid.get(guid);
    if (meta) found.push(meta);
    if (meta?.endsWith('.mat.meta')) for (const next of guidsIn(meta.slice(0, -'.meta'.length))) wanted.add(next);
  }
  return found;
}
