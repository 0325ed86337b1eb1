import { closeSync, type Dirent, openSync, readdirSync, readFileSync, readSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, join, relative, resolve, sep } from 'node:path';
import { imageFormatOf } from '@celkit/images';
import { filesBeside, isModelFolder } from '../src/load/beside/nearby.ts';
import { materialsAbove } from '../src/load/beside/unityProject.ts';
import { fail, printable } from '../src/load/errors.ts';
import { FileFinder, isTextureFolder } from '../src/load/input/FileFinder.ts';
import { misreadings } from '../src/load/input/legacyText.ts';
import { formatByExtension, listModels } from '../src/load/input/models.ts';
import {
  extensionOf,
  hasBufferExtension,
  hasImageExtension,
  isAbsolute,
  normalisePath,
  pathKey,
} from '../src/load/input/paths.ts';
import { limits } from '../src/load/limits.ts';
import { listReferences } from '../src/load/references.ts';
import { assetsFolderOf, metaFilesFor } from './unityFiles.ts';

export interface ModelFile {
  /** With forward slashes, as in a drop. */
  path: string;
  absolutePath: string;
  size: number;
}

type Found = Omit<ModelFile, 'size'>;

/** How far above its own folder a model may reach for an image with `..`. */
const maxLevelsUp = 2;
/** These keep a search short in a folder as large as a home. */
const maxFolders = 256;
const maxDepth = 4;
const maxLooseImages = 1024;
/** One more than are read, so that the loader can say that some were left out. */
const maxMaterialFiles = limits.materialFiles + 1;
/** For a search of a whole Unity project, which reads only the names. */
const projectReach = { folders: 4096, depth: 12 };

/**
 * The files that may be served for a model, a folder or a zip: the model first, then the images and buffers that it
 * names, the images and material files beside it, and `extraPaths`. Absolute ones are taken as given, others found as textures are.
 * `onNamed` hears of each that is there by more than a guess, and of the other models in a given folder.
 */
export function modelFiles(
  modelPath: string,
  extraPaths: string[] = [],
  onNamed?: (path: string) => void,
): ModelFile[] {
  const given = resolve(modelPath);
  const stats = statSync(given, { throwIfNoEntry: false });
  if (!stats) fail(`${printable(modelPath)}: no such file or folder`);
  if (!stats.isDirectory() && !stats.isFile()) fail(`${printable(modelPath)}: it is not a regular file`);
  const folders = new Folders();
  const dropped = stats.isDirectory() ? folders.filesUnder(given, () => true) : [];
  const model = stats.isDirectory() ? chooseModel(modelPath, dropped) : given;

  const home = dirname(model);
  const assets = assetsFolderOf(model) ?? (stats.isDirectory() ? given : undefined);
  const reach = resolve(home, '../'.repeat(maxLevelsUp));
  // A Unity project's guids lead anywhere in it.
  const root = assets && isWithin(assets, reach) ? assets : reach;
  const describe = (absolutePath: string): Found => ({
    // An extra from afar keeps only its name, by which it is then found.
    path: isWithin(root, absolutePath) ? relative(root, absolutePath).split(sep).join('/') : basename(absolutePath),
    absolutePath,
  });
  const extras = extraPaths.filter((path) => isAbsolute(path) && isFile(path));
  const { size } = statSync(model);
  if (size > limits.fileBytes) {
    const [bytes, most] = [size, limits.fileBytes].map((count) => count.toLocaleString('en'));
    fail(`${printable(basename(model))}: ${bytes} bytes are over the limit of ${most}`);
  }
  const { images, buffers } = formatByExtension(model)
    ? listReferences(readFileSync(model))
    : { images: [], buffers: [] };
  const wanted = [...images.slice(0, limits.textures), ...extraPaths.filter((path) => !extras.includes(path))];

  const homes = new Set([home, ...[...wanted, ...buffers].flatMap((path) => folders.follow(home, path))]);
  const project = isModelFolder(basename(home)) ? [dirname(home)] : [];
  const nearby = [
    ...[...homes, ...project].flatMap((folder) => folders.filesUnder(folder, isTextureFolder)),
    ...folders.filesUnder(home, (_, depth) => depth === 0),
  ];
  const candidates = [...new Set([...nearby, ...dropped])].filter((path) => isWithin(root, path)).map(describe);
  const finder = new FileFinder(describe(model).path, candidates);
  const textures = wanted.flatMap((path) => finder.find(path) ?? []);
  const beside = filesBeside(describe(model).path, candidates, textures);
  const ownImages = [...textures, ...beside.images.slice(0, maxLooseImages)]
    .map(({ absolutePath }) => absolutePath)
    .filter((path) => staysWithin(root, path) && isImage(path));
  // Any bytes would pass for a buffer, so one must be named as such and may not lie outside what the user gave.
  const ownBuffers = buffers
    .flatMap((path) => finder.find(path)?.absolutePath ?? [])
    .filter((path) => staysWithin(stats.isDirectory() ? given : home, path) && hasBufferExtension(realpathSync(path)));
  const isText = (path: string): boolean =>
    staysWithin(root, path) && /^(json|mat|meta)$/.test(extensionOf(realpathSync(path)));
  const known = candidates.map(({ absolutePath }) => absolutePath);
  const isUnity = assets && (basename(assets) === 'Assets' || known.some((path) => path.endsWith('.meta')));
  const linkable = [
    ...new Set([...known, ...(isUnity ? folders.filesUnder(assets, () => true, projectReach) : [])]),
  ].map(describe);
  const materials = [...beside.materials, ...materialsAbove(describe(model).path, linkable)].slice(0, maxMaterialFiles);
  const ownText = [`${model}.meta`, ...materials.map(({ absolutePath }) => absolutePath)].filter(isText);
  const allMeta = linkable
    .map(({ absolutePath }) => absolutePath)
    .filter((path) => path.endsWith('.meta') && isText(path));
  const metaFiles = metaFilesFor(model, ownText, allMeta);
  const linkFinder = new FileFinder(describe(model).path, metaFiles.length > 0 ? linkable : []);
  const linked = metaFiles
    .flatMap((path) => linkFinder.find(relative(home, path.slice(0, -'.meta'.length)))?.absolutePath ?? [])
    .filter((path) => isText(path) || (staysWithin(root, path) && isImage(path)));
  const paths = new Set([model, ...ownImages, ...ownText, ...metaFiles, ...linked, ...ownBuffers, ...extras]);
  const named = [model, ...textures.map(({ absolutePath }) => absolutePath), ...linked, ...ownBuffers, ...extras];
  for (const path of [...named, ...dropped.filter(formatByExtension)]) onNamed?.(path);
  return [...paths].map((path) => ({ ...describe(path), size: statSync(path).size }));
}

function chooseModel(folder: string, paths: string[]): string {
  const zip = paths.find((path) => extensionOf(path) === 'zip');
  const models = paths.filter((path) => formatByExtension(path) && isFile(path));
  if (models.length === 0 && zip) return zip;
  if (models.length === 0) {
    fail(`${printable(folder)}: the folder holds no .vrm, .glb, .gltf, .pmx, .pmd or .fbx file`);
  }
  const sized = models.map((path) => ({ path, content: { url: path, size: statSync(path).size } }));
  return listModels(sized)[0].path;
}

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

function isWithin(folder: string, path: string): boolean {
  return path.startsWith(folder.endsWith(sep) ? folder : folder + sep);
}

/** An archive can hold links, so this goes by where a path really leads. */
function staysWithin(root: string, path: string): boolean {
  return isFile(path) && isWithin(realpathSync(root), realpathSync(path));
}

/** By content, or by the name of the real file so that a damaged texture gets its own warning. */
function isImage(path: string): boolean {
  if (hasImageExtension(realpathSync(path))) return true;
  const start = new Uint8Array(32);
  try {
    const file = openSync(path, 'r');
    readSync(file, start);
    closeSync(file);
  } catch {
    return false;
  }
  return imageFormatOf(start) !== undefined;
}

/** Lists each folder once, and only so many. */
class Folders {
  private readonly listings = new Map<string, Dirent[]>();
  private readonly followed = new Map<string, string[]>();

  /** The files in `start` and, nearest first, in the subfolders for which `enter` accepts the topmost's name and the depth. */
  filesUnder(
    start: string,
    enter: (top: string, depth: number) => boolean,
    most = { folders: maxFolders, depth: maxDepth },
  ): string[] {
    const files: string[] = [];
    const queue = [{ folder: start, depth: 0, top: '' }];
    for (const { folder, depth, top } of queue) {
      for (const entry of this.list(folder)) {
        const path = join(folder, entry.name);
        if (!entry.isDirectory()) files.push(path);
        else if (
          depth < most.depth &&
          queue.length < most.folders &&
          !/^(\.|node_modules$)/.test(entry.name) &&
          enter(top || entry.name, depth)
        ) {
          queue.push({ folder: path, depth: depth + 1, top: top || entry.name });
        }
      }
    }
    return files;
  }

  /** The folders that a reference's own folder could mean, whatever the case or the encoding of their names. */
  follow(home: string, reference: string): string[] {
    const segments = isAbsolute(reference) ? [] : normalisePath(reference).split('/').slice(0, -1);
    const key = segments.join('/');
    const known = this.followed.get(key);
    if (known) return known;
    if (this.followed.size >= maxFolders || segments[maxLevelsUp] === '..') return [];
    let folders = [home];
    for (const segment of segments) {
      folders = folders.flatMap((folder) => (segment === '..' ? dirname(folder) : this.subfolders(folder, segment)));
    }
    this.followed.set(key, folders);
    return folders;
  }

  private subfolders(folder: string, name: string): string[] {
    const entries = this.list(folder).filter((entry) => !entry.isFile());
    const named = (spellings: string[]): string[] => {
      const keys = spellings.map(pathKey);
      return entries.filter((entry) => keys.includes(pathKey(entry.name))).map((entry) => join(folder, entry.name));
    };
    const direct = named([name]);
    return direct.length > 0 ? direct : named(misreadings(name));
  }

  private list(folder: string): Dirent[] {
    let entries = this.listings.get(folder);
    try {
      entries ??= readdirSync(folder, { withFileTypes: true });
    } catch {
      entries = [];
    }
    this.listings.set(folder, entries);
    return entries;
  }
}
