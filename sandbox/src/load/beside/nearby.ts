import { type MapKind, mapKindOfName } from '@celkit/character';
import { isTextureFolder } from '../input/FileFinder.ts';
import { formatByExtension } from '../input/models.ts';
import { baseName, extensionOf, folderOf, hasImageExtension, isSystemClutter, pathKey } from '../input/paths.ts';

/** A game keeps one of each for many characters, in a folder apart from theirs. */
export const sharedKinds: (MapKind | undefined)[] = ['face', 'expression', 'alwaysLit', 'metal', 'metalRamp'];

function parentOf(folder: string): string {
  return folderOf(folder.slice(0, -1));
}

function nameOf(folder: string): string {
  return baseName(folder.slice(0, -1));
}

/** A project keeps such a folder beside those of its textures and materials. */
export function isModelFolder(name: string): boolean {
  return /^(models?|mesh(es)?|fbx)$/i.test(name);
}

/** The images and material files that may be a model's, though it does not name them. It does name `textures`. */
export function filesBeside<File extends { path: string }>(
  modelPath: string,
  files: File[],
  textures: File[],
): { images: File[]; materials: File[] } {
  const own = folderOf(pathKey(modelPath));
  const project = isModelFolder(nameOf(own)) ? parentOf(own) : own;
  const homes = new Set([own, ...textures.map(({ path }) => folderOf(pathKey(path)))]);
  const entries = files
    .filter(({ path }) => !isSystemClutter(path))
    .map((file) => ({ file, key: pathKey(file.path) }))
    .sort((a, b) => (a.key < b.key ? -1 : 1));
  const modelFolders = new Set(entries.filter(({ key }) => formatByExtension(key)).map(({ key }) => folderOf(key)));

  /** Through texture folders only, or with `anyBelow` through whatever lies in one. */
  const isReached = (folder: string, anyBelow: boolean): boolean => {
    let passes = true;
    for (let at = folder; !homes.has(at); at = parentOf(at)) {
      if (at === project && at !== folder) break;
      if (at === '' || modelFolders.has(at)) return false;
      passes = isTextureFolder(nameOf(at));
      if (!passes && !anyBelow) return false;
    }
    return passes;
  };
  const isOwn = (key: string): boolean => isReached(folderOf(key), textures.length === 0);
  const images = entries.filter(
    ({ key, file }) =>
      hasImageExtension(key) &&
      (isOwn(key) || (isReached(folderOf(key), true) && sharedKinds.includes(mapKindOfName(file.path)))),
  );
  const isInSubfolder = (folder: string): boolean => homes.has(parentOf(folder)) && !modelFolders.has(folder);
  const materials = entries.filter(
    ({ key }) =>
      /^(json|mat)$/.test(extensionOf(key)) && (isReached(folderOf(key), true) || isInSubfolder(folderOf(key))),
  );
  return { images: images.map(({ file }) => file), materials: materials.map(({ file }) => file) };
}
