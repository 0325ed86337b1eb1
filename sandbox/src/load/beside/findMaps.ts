import {
  type Character,
  type MapKind,
  mapKindOfContent,
  mapKindOfName,
  relevanceTo,
  texturesOf,
} from '@celkit/character';
import { readPngInfo } from '@celkit/sdf-gen';
import { quote } from '../errors.ts';
import { type InputFile, readFile } from '../input/files.ts';
import { baseName, extensionOf, pathKey } from '../input/paths.ts';
import type { Host } from './host.ts';
import { sharedKinds } from './nearby.ts';
import { type Candidate, rankImages } from './rank.ts';

export type Named = Pick<Character, 'fileName' | 'materials'>;

const maxMaps = 128;
/** The pixels that may be decoded on a guess: in any folder, and where the model is a game's or lacks textures. */
const [smallBudget, largeBudget] = [2 ** 21, 2 ** 27];
/** Of images that share no more than a word with the model. */
const maxStrangers = 24;

/**
 * Which of the images beside a model to load: those whose names or material files say that they are the model's, and
 * those that look like maps. The rest of an ordinary folder is never decoded. `lacksTextures` asks for colour textures too.
 */
export async function findMaps(
  files: InputFile[],
  host: Host,
  model: Named,
  lacksTextures: boolean,
): Promise<InputFile[]> {
  const relevance = relevanceTo({ ...model, images: host.images, materialFiles: host.materialFiles });
  const scores = new Map(files.map((file) => [file, relevance(file.path)]));
  const scoreOf = (file: InputFile): number => scores.get(file) ?? 0;
  const ranked = files.toSorted((a, b) => scoreOf(b) - scoreOf(a));
  const chosen: InputFile[] = [];
  const kinds = new Set<MapKind | undefined>();
  const choose = async (file: InputFile, kind: MapKind | undefined): Promise<void> => {
    if ((kind === 'face' || kind === 'alwaysLit' || !kind) && !(await isInModelUvs(file, host))) return;
    chosen.push(file);
    kinds.add(kind);
  };
  const stated = new Set(host.materialFiles.flatMap(texturesOf).map(({ path }) => stemKey(path)));
  const wanted = ranked.filter(
    (file) => stated.has(stemKey(file.path)) || isNamedAsMap(file, scoreOf(file), lacksTextures),
  );
  const strangers = wanted.filter((file) => scoreOf(file) < 0.5 && !isShared(file)).slice(maxStrangers);
  const named = new Set(wanted.filter((file) => !strangers.includes(file)).slice(0, maxMaps));
  for (const file of named) await choose(file, mapKindOfName(file.path));

  const waiting = new Set(
    await rankImages(
      ranked.filter((file) => !named.has(file)),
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
    // What is named as a colour texture, or as another's map, is not missed.
    const missed = [...waiting].filter(({ file }) => !mapKindOfName(file.path));
    const names = missed.map(({ file }) => quote(host.nameOf(file)));
    const listed = `${names.slice(0, 5).join(', ')}${names.length > 5 ? ` and ${names.length - 5} more` : ''}`;
    if (names.length > 0)
      host.warn(
        `Too many images lie beside the model, so these are left out: ${listed}. Move the images of other models to another folder`,
      );
  } else if (lacksTextures) {
    // A few images with a bare model are likely its own. In a folder full of them, only the named ones may be.
    const isLikely = ({ file }: Candidate): boolean => waiting.size <= 16 || mapKindOfName(file.path) === 'base';
    const likely = [...waiting].filter(isLikely).slice(0, maxStrangers);
    await take((candidate) => likely.includes(candidate), largeBudget, true);
  }
  return chosen;
}

const stemKey = (path: string): string => baseName(pathKey(path)).replace(/\.[a-z]{3,4}$/, '');

/** A game names these for no character. */
const isShared = ({ path }: InputFile): boolean => sharedKinds.includes(mapKindOfName(path));

/** Colour textures, normal maps and masks are in any folder, so theirs must be named after the model's. */
function isNamedAsMap({ path }: InputFile, relevance: number, lacksTextures: boolean): boolean {
  const kind = mapKindOfName(path) ?? 'base';
  if (relevance === 3) return true;
  if (kind === 'base') return lacksTextures && relevance >= 0.5;
  if (kind === 'data' || kind === 'normal')
    return relevance === 2 || /_(body|hair|weapon)(_map)?\d*_[nma]$/.test(stemKey(path));
  return kind !== 'matcap';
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
