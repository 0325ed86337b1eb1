import { type MapKind, mapKindOfContent, mapKindOfName } from '@celkit/character';
import { readPngInfo } from '@celkit/sdf-gen';
import { quote } from '../errors.ts';
import { type InputFile, readFile } from '../input/files.ts';
import { baseName, extensionOf, pathKey } from '../input/paths.ts';
import type { Host } from './host.ts';
import { type Candidate, rankImages } from './rank.ts';

const maxMaps = 64;
/** The pixels that may be decoded on a guess: in any folder, and where the model is a game's or lacks textures. */
const [smallBudget, largeBudget] = [2 ** 21, 2 ** 25];

/**
 * Which of the images beside a model to load: those whose names or material JSON say that they are maps, and those
 * that look like maps. The rest of an ordinary folder is never decoded. `lacksTextures` asks for colour textures too.
 */
export async function findMaps(files: InputFile[], host: Host, lacksTextures: boolean): Promise<InputFile[]> {
  const chosen: InputFile[] = [];
  const kinds = new Set<MapKind | undefined>();
  const choose = async (file: InputFile, kind: MapKind | undefined): Promise<void> => {
    if ((kind === 'face' || kind === 'alwaysLit' || !kind) && !(await isInModelUvs(file, host))) return;
    chosen.push(file);
    kinds.add(kind);
  };
  const named = new Set(namedAsMaps(files, host).slice(0, maxMaps));
  for (const file of named) await choose(file, mapKindOfName(file.path));

  const waiting = new Set(
    await rankImages(
      files.filter((file) => !named.has(file)),
      host,
      lacksTextures,
    ),
  );
  let spent = 0;
  const take = async (wanted: (candidate: Candidate) => boolean, budget: number, anyKind: boolean): Promise<void> => {
    for (const candidate of [...waiting].filter(wanted)) {
      const { file, pixels, promise } = candidate;
      // One with a light map's very levels gets its chance however large it is.
      if (chosen.length >= maxMaps || spent + (promise === 2 ? 0 : pixels) > budget) continue;
      const image = await host.decodeFile(file).catch(() => undefined);
      const kind = image && mapKindOfContent(image);
      spent += pixels;
      if (!kind && !anyKind) continue;
      waiting.delete(candidate);
      await choose(file, kind);
    }
  };
  const has = (...wanted: MapKind[]): boolean => wanted.some((kind) => kinds.has(kind));
  await take(({ promise }) => promise > 0, smallBudget, false);
  if (has('ramp', 'warmRamp', 'light', 'face')) await take(({ promise }) => promise > 0, largeBudget, false);
  spent = 0;
  if (has('light', 'face')) {
    await take(() => true, largeBudget, true);
    const names = [...waiting].map(({ file }) => quote(host.nameOf(file)));
    const listed = `${names.slice(0, 5).join(', ')}${names.length > 5 ? ` and ${names.length - 5} more` : ''}`;
    if (names.length > 0) host.warn(`Too many images lie beside the model, so these are left out: ${listed}`);
  } else if (lacksTextures) {
    // A few images with a bare model are likely its own. A folder full of them is likely not.
    const likely = [...waiting].filter(({ file }) => waiting.size <= 8 || mapKindOfName(file.path) === 'base');
    if (likely.length <= 16) await take((candidate) => likely.includes(candidate), largeBudget, true);
  }
  return chosen;
}

/** Colour textures and normal maps are in any folder, so theirs must be named in JSON or after one of the model's. */
function namedAsMaps(files: InputFile[], { materialFiles, images }: Host): InputFile[] {
  const stemOf = (path: string): string => baseName(pathKey(path)).replace(/\.[a-z]{3,4}$/, '');
  const stated = new Set(materialFiles.flatMap(({ textures }) => Object.values(textures).map(stemOf)));
  const atlases = images.map(({ name }) => stemOf(name).replace(/[ _-][a-z]+$/, '')).filter(Boolean);
  return files.filter(({ path }) => {
    const [kind, stem] = [mapKindOfName(path), stemOf(path)];
    if (stated.has(stem)) return true;
    return kind === 'normal' ? atlases.some((atlas) => stem.startsWith(atlas)) : kind && kind !== 'base';
  });
}

/** sdf-gen also writes masks, previews, and maps in coordinates of their own, that look or are named like a face map. */
async function isInModelUvs(file: InputFile, host: Host): Promise<boolean> {
  if (extensionOf(file.path) !== 'png') return true;
  // A file that cannot be read gets its warning when it is decoded.
  const info = await readFile(file)
    .then(readPngInfo)
    .catch(() => undefined);
  if (info?.projection) host.warn(`Face map ${quote(host.nameOf(file))} is left out: it is not in the model's UVs`);
  return !info || (info.kind === 'threshold' && !info.projection);
}
