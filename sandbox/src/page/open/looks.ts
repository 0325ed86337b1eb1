import { carriedImages, type Look, lookFiles, parseLook, validateLook } from '@celkit/look';
import type { InputFile } from '../../load/index.ts';
import { baseName, extensionOf } from '../../load/input/paths.ts';
import type { Session } from '../state/Session.ts';
import { type Model, meshId, type Texture, withTextures } from '../state/work.ts';
import type { Notices } from '../ui/notices.ts';
import { bytesOf, readTexture } from './textures.ts';

/** In the page a look's own images are textures like any other, since the look is stored often and must be small. */
export interface OpenedLook {
  look: Look;
  textures: Texture[];
}

export async function unpackLook(whole: Look): Promise<OpenedLook> {
  const { images: _, ...look } = whole;
  const textures = [...carriedImages(whole)].map(([path, bytes]) =>
    readTexture({ path, content: new Blob([bytes]) }, path),
  );
  return { look, textures: await Promise.all(textures) };
}

export async function readLook(file: InputFile): Promise<OpenedLook> {
  return unpackLook(parseLook(await bytesOf(file), baseName(file.path)));
}

/** The images that a look names and that must still be found. */
export function missingFrom(look: Look, textures: readonly Texture[]): string[] {
  return lookFiles(look).filter((name) => !textures.some(({ image }) => image.name === name));
}

export function faceMapsNamed(look: Look): string[] {
  const groups = [look.roles, look.materials, look.parts].flatMap((group) => Object.values(group ?? {}));
  return [look.defaults, ...groups].flatMap((entry) => entry?.maps?.face ?? []);
}

/** One step of undo. A face map that the look brings replaces the workbench's. */
export function useLook(session: Session, { look, textures }: OpenedLook, model = session.model): void {
  const { work } = session;
  const isReplaced = model && work.faceMap?.meshId === meshId(model) && faceMapsNamed(look).length > 0;
  session.edit({ look, textures: withTextures(work.textures, textures), ...(isReplaced && { faceMap: undefined }) });
}

/** A model's folder may hold JSON of any kind, so only a file named as a look is worth an error. */
export async function lookBeside(files: InputFile[], notices: Notices): Promise<OpenedLook | undefined> {
  for (const file of files.filter(({ path }) => extensionOf(path) === 'json')) {
    try {
      return await readLook(file);
    } catch (error) {
      if (/look/i.test(baseName(file.path))) notices.fail(error);
    }
  }
  return undefined;
}

export async function lookInside(
  { look, fileName }: Model['source'],
  notices: Notices,
): Promise<OpenedLook | undefined> {
  try {
    return look === undefined ? undefined : await unpackLook(validateLook(look, `${fileName}'s look`));
  } catch (error) {
    notices.fail(error);
    return undefined;
  }
}
