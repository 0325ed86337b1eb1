import { existsSync, readdirSync, statSync } from 'node:fs';
import { basename, join, relative, sep } from 'node:path';
import { formatByExtension } from '../../sandbox/src/load/input/models.ts';

export interface Subject {
  /** Its path below the folder, with `-` between folders. Sheets and labels go by it. */
  name: string;
  /** A model, or a folder that holds one. */
  path: string;
  references: string[];
}

const referenceFolder = 'reference';

function entriesOf(folder: string): { models: string[]; folders: string[]; files: string[] } {
  const paths = readdirSync(folder)
    .filter((name) => !name.startsWith('.'))
    .sort()
    .map((name) => join(folder, name));
  const files = paths.filter((path) => statSync(path, { throwIfNoEntry: false })?.isFile());
  const folders = readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isDirectory() && !entry.name.startsWith('.'))
    .map(({ name }) => join(folder, name));
  return { models: files.filter(formatByExtension), folders: folders.sort(), files };
}

function modelFolders(folder: string): string[] {
  const { models, folders } = entriesOf(folder);
  return models.length > 0 ? [folder] : folders.flatMap(modelFolders);
}

/** The pictures in `reference/<start of the name>`. */
function referencesOf(root: string, name: string): string[] {
  const folder = join(root, referenceFolder);
  if (!existsSync(folder)) return [];
  const own = entriesOf(folder).folders.filter((path) => `${name}-`.startsWith(`${basename(path)}-`));
  return own.flatMap((path) => entriesOf(path).files.filter((file) => /\.(png|jpe?g|webp)$/i.test(file)));
}

/** Each model that lies in `root` itself, and each folder below it that holds one. */
export function findSubjects(root: string): Subject[] {
  if (!statSync(root, { throwIfNoEntry: false })?.isDirectory()) throw new Error(`${root}: no such folder`);
  const { models, folders } = entriesOf(root);
  const paths = [...models, ...folders.flatMap(modelFolders)];
  if (paths.length === 0) throw new Error(`${root}: the folder holds no model`);
  return paths.map((path) => {
    const name = relative(root, path).replaceAll(sep, '-');
    return { name, path, references: referencesOf(root, name) };
  });
}
