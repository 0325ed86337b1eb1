import { guidOfMeta, isUnityFile, type Material, type MaterialFile } from '@celkit/character';
import { messageOf, printable, quote } from '../errors.ts';
import type { InputFile } from '../input/files.ts';
import { baseName, extensionOf, folderOf, hasImageExtension, isSystemClutter, pathKey } from '../input/paths.ts';
import { limits } from '../limits.ts';
import type { Host } from './host.ts';
import { readMaterialFiles, readText } from './materialFiles.ts';

const assetOf = ({ path }: { path: string }): string => path.slice(0, -'.meta'.length);

/** The `.meta` files of materials and images, nearest to the model first. */
export function listMetaFiles<File extends { path: string }>(modelPath: string, files: File[]): File[] {
  const home = folderOf(pathKey(modelPath)).split('/');
  const nearness = ({ path }: File): number => {
    const segments = pathKey(path).split('/');
    return home.findIndex((segment, at) => segment !== segments[at]) * 100 - segments.length;
  };
  return files
    .filter((file) => extensionOf(file.path) === 'meta' && !isSystemClutter(file.path))
    .filter(
      (file) =>
        extensionOf(assetOf(file)) === 'mat' ||
        /\.(psd|tiff?|exr)$/i.test(assetOf(file)) ||
        hasImageExtension(assetOf(file)),
    )
    .map((file) => ({ file, near: nearness(file) }))
    .sort((a, b) => b.near - a.near)
    .map(({ file }) => file);
}

/** Unity also looks for a model's materials by name, in each `Materials` folder above it. The nearest come first. */
export function materialsAbove<File extends { path: string }>(modelPath: string, files: File[]): File[] {
  const model = pathKey(modelPath);
  const isAbove = (key: string): boolean =>
    /(^|\/)materials\/[^/]+\.mat$/.test(key) && model.startsWith(folderOf(folderOf(key).slice(0, -1)));
  const found = files.filter(({ path }) => !isSystemClutter(path) && isAbove(pathKey(path)));
  return found.sort((a, b) => folderOf(b.path).length - folderOf(a.path).length);
}

/** Reads `.meta` files only until the guids that are wanted are found. */
class GuidIndex {
  /** From the model's folder. */
  readonly paths = new Map<string, string>();
  private readonly waiting: InputFile[];
  private readonly host: Host;
  private count = 0;

  constructor(metaFiles: InputFile[], host: Host) {
    this.waiting = metaFiles;
    this.host = host;
  }

  async find(guids: string[], accepts: (asset: string) => boolean): Promise<void> {
    const wanted = new Set(guids);
    for (const file of this.waiting.filter((meta) => accepts(assetOf(meta)))) {
      if (wanted.size === 0) return;
      if (++this.count > limits.metaFiles) {
        this.host.warn(
          `Further .meta files are left out: at most ${limits.metaFiles} are read. Open a smaller folder of the project`,
        );
        return;
      }
      const text = await readText(file).catch((error) => {
        this.host.warn(`Unity file ${quote(this.host.nameOf(file))} is left out: ${printable(messageOf(error))}`);
        return '';
      });
      const guid = guidOfMeta(text);
      if (guid && wanted.delete(guid)) this.paths.set(guid, assetOf({ path: this.host.nameOf(file) }));
    }
  }
}

/**
 * Reads the material files that lie `beside` the model, and those that a Unity project gives it from anywhere among
 * `files`. Also gives the images that their guids lead to.
 */
export async function readProject(
  model: InputFile,
  materials: Material[],
  files: InputFile[],
  beside: InputFile[],
  host: Host,
): Promise<{ materialFiles: MaterialFile[]; images: InputFile[] }> {
  const names = new Set(materials.map(({ name }) => pathKey(`${name}.mat`)));
  const nearby = [
    ...beside,
    ...materialsAbove(model.path, files).filter(({ path }) => names.has(baseName(pathKey(path)))),
  ];
  const ownMeta = files.find(({ path }) => pathKey(path) === pathKey(`${model.path}.meta`));
  if (!ownMeta && !nearby.some(isUnityFile))
    return { materialFiles: await readMaterialFiles(nearby, host), images: [] };
  const { linkMaterial, parseExternalObjects, parseUnityMaterial, wantedGuids } = await import(
    '@celkit/character/unity'
  );
  let external: [name: string, guid: string][] = [];
  try {
    if (ownMeta) external = parseExternalObjects(await readText(ownMeta));
  } catch (error) {
    host.warn(`Unity file ${quote(`${baseName(model.path)}.meta`)} is left out: ${printable(messageOf(error))}`);
  }
  external = external.filter(([name]) => materials.some((material) => material.name === name));
  const index = new GuidIndex(listMetaFiles(model.path, files), host);
  const isMaterial = (path: string): boolean => extensionOf(path) === 'mat';
  await index.find(
    external.map(([, guid]) => guid),
    isMaterial,
  );
  const mappedPaths = new Set(index.paths.values());
  const mapped = files.filter((file) => isMaterial(file.path) && mappedPaths.has(host.nameOf(file)));
  const lost = external.filter(([, guid]) => !mapped.some((file) => host.nameOf(file) === index.paths.get(guid)));
  if (lost.length > 0)
    host.warn(
      `The .mat files that the model’s .meta gives ${lost.map(([name]) => quote(name)).join(', ')} were not found. Open the folder that holds them and their .meta files too`,
    );

  const read = await readMaterialFiles([...new Set([...mapped, ...nearby])], host, parseUnityMaterial);
  await index.find(read.flatMap(wantedGuids), (path) => !isMaterial(path));
  const images = new Set<InputFile>();
  for (const [guid, path] of index.paths) {
    // It may have been converted since.
    const image = isMaterial(path) ? undefined : host.findFile(path);
    if (!image) continue;
    images.add(image);
    index.paths.set(guid, host.nameOf(image));
  }
  return { materialFiles: read.map((file) => linkMaterial(file, index.paths, external)), images: [...images] };
}
