import { type Credits, prepareCharacter, type Statements, statedFiles } from '@celkit/character';
import { type Look, lookCorrections, lookFiles, lookSettles, validateLook } from '@celkit/look';
import { decodeLookImages, expandInput, type InputFile, listModels, loadCharacter, loadMotion } from '../load/index.ts';
import { createMascot } from '../mascot/index.ts';
import { type Exported, exportModel } from './index.ts';
import type { Small } from './small/settings.ts';

/** Plain data, because it may cross from Node into a browser. */
export interface FilesRequest {
  /** The model first, then the files beside it. The built-in character when absent. */
  files?: InputFile[];
  /** The model's own when absent. */
  look?: Look;
  /** They overrule the look's. */
  statements?: Statements;
  /** Images that the look names and that lie beside it. Its other images are looked for among `files`. */
  images: InputFile[];
  motions: InputFile[];
  small?: Small;
}

export interface FilesResult extends Exported {
  credits: Credits;
}

/** Loads, prepares and exports, as the page does. */
export async function exportFiles({
  files: given,
  look: chosen,
  statements,
  images,
  motions,
  small,
}: FilesRequest): Promise<FilesResult> {
  const files = given && (await expandInput(given));
  const original = files && { model: files.includes(given[0]) ? given[0] : listModels(files)[0], files };
  const besideModel = chosen ? lookFiles(chosen).filter((file) => !images.some(({ path }) => path === file)) : [];
  const extraImages = [...besideModel, ...statedFiles(statements)];
  const source = original ? await loadCharacter(original.model, original.files, { extraImages }) : createMascot();
  const own = chosen ?? (source.look === undefined ? undefined : validateLook(source.look, source.fileName));
  const look = own?.game && statements?.game ? { ...own, game: statements.game } : own;

  const prepared = prepareCharacter(source, {
    ...(look && { ...lookCorrections(look), lookSettles: lookSettles(look) }),
    ...statements,
  });
  const { character } = prepared;
  for (const { image } of await decodeLookImages(look, images, character.images)) character.images.push(image);
  const clips = await Promise.all(motions.map((motion) => loadMotion(motion, character)));
  const exported = await exportModel({ source, prepared, look, statements, motions: clips, original, small });
  const warnings = [...character.warnings, ...clips.flatMap((clip) => clip.warnings ?? []), ...exported.warnings];
  return { ...exported, warnings, credits: source.credits };
}

/** The same for a caller outside the browser, with a URL from which to download the bytes. */
export async function exportFilesToUrl(request: FilesRequest): Promise<Omit<FilesResult, 'bytes'> & { url: string }> {
  const { bytes, ...rest } = await exportFiles(request);
  return { ...rest, url: URL.createObjectURL(new Blob([bytes])) };
}
