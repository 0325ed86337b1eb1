import { type Look, mostLookBytes, parseLook, validateLook } from '@celkit/look';
import { namingFile } from '../../load/errors.ts';
import type { InputFile } from '../../load/index.ts';
import { baseName, extensionOf } from '../../load/input/paths.ts';
import { hasEdits } from '../state/lookEdits.ts';
import type { Session } from '../state/Session.ts';
import { type AwaitedModel, type Model, type Texture, withTextures } from '../state/work.ts';
import type { Notices } from '../ui/notices.ts';
import { bytesOf, readTextures } from './textures.ts';

/** In the page a look's own images are textures like any other, since the look is stored often and must be small. */
export interface OpenedLook {
  look: Look;
  textures: Texture[];
}

/** What a link says of the work. */
export interface LinkedLook {
  opened?: OpenedLook;
  off?: readonly string[];
}

export async function unpackLook(whole: Look): Promise<OpenedLook> {
  const { images: _, ...look } = whole;
  return { look, textures: await readTextures([], whole) };
}

export async function readLook(file: InputFile): Promise<OpenedLook> {
  const name = baseName(file.path);
  if ((file.content.size ?? 0) > mostLookBytes)
    throw new Error(`${name}: too large for a look, which is at most 32 MB`);
  const look = parseLook(await bytesOf(file), name);
  return namingFile(name, () => unpackLook(look));
}

export function faceMapsNamed(look: Look): string[] {
  const groups = [look.roles, look.materials, look.parts].flatMap((group) => Object.values(group ?? {}));
  return [look.defaults, ...groups].flatMap((entry) => entry?.maps?.face ?? []);
}

/** One step of undo. A face map that the look brings replaces the workbench's. */
export function useLook(session: Session, { look, textures }: OpenedLook, awaits?: AwaitedModel): void {
  const { work } = session;
  const faceMap = faceMapsNamed(look).length ? undefined : work.faceMap;
  session.edit({ look, textures: withTextures(work.textures, textures), faceMap, awaits });
}

/** A link's look is a step of undo, so the user's own is not lost. */
export function useLinkedLook(session: Session, { opened, off }: LinkedLook): void {
  if (opened && session.document.edited && hasEdits(session.work.look)) {
    session.notices.tell('The look that you opened replaced yours.', ['Undo', () => session.undo()]);
  }
  if (opened) useLook(session, opened);
  if (opened && off) session.history.present = { ...session.work, off };
  else if (off) session.edit({ off });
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
