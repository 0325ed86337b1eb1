import { type MapKind, mapKindOfContent, mapKindOfName, mapPromise } from '@celkit/character';
import { readPngInfo } from '@celkit/sdf-gen';
import type { Assets } from '../Assets.ts';
import { messageOf, quote } from '../errors.ts';
import { type InputFile, readFile } from '../input/files.ts';
import { baseName, extensionOf, pathKey } from '../input/paths.ts';
import { peek } from './peek.ts';

export const mapLimits = {
  maps: 64,
  peeks: 256,
  /** Pixels decoded for images that turn out to be no shading maps: in any folder, and among a game's maps. */
  sparePixels: 2 ** 21,
  sparePixelsInGame: 3 * 2 ** 23,
} as const;

interface Candidate {
  file: InputFile;
  pixels: number;
  /** As `mapPromise` gives it. */
  promise: number;
}

/**
 * Which of the images beside a model to load: those whose names or material JSON say that they are maps, and those
 * that look like maps. The rest of an ordinary folder is never decoded. `lacksTextures` asks for colour textures too.
 */
export async function findMaps(files: InputFile[], assets: Assets, lacksTextures: boolean): Promise<InputFile[]> {
  const stated = new Set(assets.materialFiles.flatMap(({ textures }) => Object.values(textures).map(stemKey)));
  const atlases = assets.images.map(({ name }) => stemKey(name).replace(/[ _-][a-z]+$/, ''));
  const chosen: InputFile[] = [];
  const others: InputFile[] = [];
  const kinds = new Set<MapKind | undefined>();
  for (const file of files) {
    const kind = mapKindOfName(file.path);
    const isSpare =
      kind === 'base' || (kind === 'normal' && !atlases.some((atlas) => stemKey(file.path).startsWith(atlas)));
    if (!stated.has(stemKey(file.path)) && (!kind || isSpare)) others.push(file);
    else if (chosen.length >= mapLimits.maps) others.push(file);
    else if (await isInModelUvs(file, assets)) {
      chosen.push(file);
      kinds.add(kind);
    }
  }

  const waiting = await rank(others, assets, lacksTextures);
  let sparePixels = 0;
  const take = async (
    wanted: (candidate: Candidate) => boolean,
    budget: number,
    keepsSpare: boolean,
  ): Promise<void> => {
    for (const candidate of [...waiting].filter(wanted)) {
      const { file, pixels, promise } = candidate;
      // One with a map's very levels gets its chance however large it is.
      if (chosen.length >= mapLimits.maps || sparePixels + (promise === 2 ? 0 : pixels) > budget) continue;
      const image = await assets.decodeFile(file).catch(() => undefined);
      const kind = image && mapKindOfContent(image);
      if (!kind) sparePixels += pixels;
      if (!kind && !keepsSpare) continue;
      waiting.delete(candidate);
      if (!(await isInModelUvs(file, assets))) continue;
      chosen.push(file);
      kinds.add(kind);
    }
  };
  await take(({ promise }) => promise > 0, mapLimits.sparePixels, false);
  if (kinds.has('light') || kinds.has('face')) {
    await take(() => true, mapLimits.sparePixelsInGame, true);
    const names = [...waiting].map(({ file }) => quote(assets.nameOf(file)));
    const more = names.length > 5 ? ` and ${names.length - 5} more` : '';
    if (names.length > 0)
      assets.warn(`Too many images lie beside the model: ${names.slice(0, 5).join(', ')}${more} are left out`);
  } else if (lacksTextures) {
    // A few images with a bare model are likely its own. A folder full of them is likely not.
    await take(
      ({ file }) => waiting.size <= 8 || mapKindOfName(file.path) === 'base',
      mapLimits.sparePixelsInGame,
      true,
    );
  }
  return chosen;
}

function stemKey(path: string): string {
  return baseName(pathKey(path)).replace(/\.[a-z]{3,4}$/, '');
}

/** Those of a map's shape, likeliest and then smallest first. */
async function rank(files: InputFile[], assets: Assets, lacksTextures: boolean): Promise<Set<Candidate>> {
  const isCapture = ({ path }: InputFile): number => Number(/\.dds$|[\da-f]{8}/i.test(baseName(path)));
  const queue = files
    .filter(({ path }) => lacksTextures || !/^(jpe?g|webp)$/.test(extensionOf(path)))
    .sort((a, b) => isCapture(b) - isCapture(a))
    .slice(0, mapLimits.peeks);
  const unreadable: string[] = [];
  const look = async (file: InputFile): Promise<Candidate[]> => {
    const start = await peek(file).catch(() => undefined);
    // A lossy format holds no shading map, and hides its size.
    if (!start) return lacksTextures ? [{ file, pixels: 2 ** 22, promise: 0 }] : [];
    const { width, height } = start;
    const isStrip = height <= 32 && width >= 64 && width <= 1024;
    if (!isStrip && (width % 64 !== 0 || height % 64 !== 0)) return [];
    try {
      const isColor = mapKindOfName(file.path) === 'base';
      return [{ file, pixels: width * height, promise: isStrip ? 2 : isColor ? 0 : mapPromise(await start.strip()) }];
    } catch (error) {
      if (extensionOf(file.path) !== 'dds') return [{ file, pixels: width * height, promise: 1 }];
      unreadable.push(`Image ${quote(assets.nameOf(file))} is left out: ${messageOf(error)}`);
      return [];
    }
  };
  const candidates: Candidate[] = [];
  for (let at = 0; at < queue.length; at += 6)
    candidates.push(...(await Promise.all(queue.slice(at, at + 6).map(look))).flat());
  for (const warning of unreadable.sort().slice(0, 16)) assets.warn(warning);
  return new Set(candidates.sort((a, b) => b.promise - a.promise || a.pixels - b.pixels));
}

/** sdf-gen also writes masks, previews, and maps in coordinates of their own, that look or are named like a face map. */
async function isInModelUvs(file: InputFile, assets: Assets): Promise<boolean> {
  const kind = mapKindOfName(file.path);
  if (extensionOf(file.path) !== 'png' || (kind && kind !== 'face' && kind !== 'alwaysLit')) return true;
  // A file that cannot be read gets its warning when it is decoded.
  const info = await readFile(file)
    .then(readPngInfo)
    .catch(() => undefined);
  if (info?.projection) assets.warn(`Face map ${quote(assets.nameOf(file))} is left out: it is not in the model's UVs`);
  return !info || (info.kind === 'threshold' && !info.projection);
}
