import { lookFiles } from '@celkit/look';
import type { InputFile } from '../../load/index.ts';
import { formatByExtension } from '../../load/input/models.ts';
import { baseName, extensionOf, pathKey } from '../../load/input/paths.ts';
import type { ModelDocument } from '../documents/document.ts';
import { thresholdRecord } from '../face/dropped.ts';
import type { Session } from '../state/Session.ts';
import { missingFrom, type Origin, withTextures } from '../state/work.ts';
import { counted } from '../ui/words.ts';
import { chooseFile } from './dialogs.ts';
import { readLook, useLook } from './looks.ts';
import { bytesOf, isImage, texturesAmong } from './textures.ts';
import { askWhereImageGoes } from './useImage.ts';

interface Opener {
  open(origin: Origin, options: { document: ModelDocument }): Promise<boolean>;
  openMotion(file: InputFile): Promise<boolean>;
}

/** A model of a format that does not open counts too: it must get its advice, though its textures came with it. */
export function holdsModel(files: InputFile[]): boolean {
  return files.some(({ path }) => formatByExtension(path) || /\.(obj|dae|blend|vroid)$/i.test(path));
}

async function findWhere(files: InputFile[], test: (bytes: Uint8Array) => unknown): Promise<InputFile[]> {
  // A file that cannot be read is reported by whatever needs it.
  const results = await Promise.all(
    files.map((file) =>
      bytesOf(file)
        .then(test)
        .catch(() => false),
    ),
  );
  return files.filter((_, index) => results[index]);
}

/** A face map in a projection, saved under the name that the workbench gives it. */
export async function savedFaceMap(files: InputFile[]): Promise<InputFile | undefined> {
  const named = files.filter(({ path }) => /face.?map[^/]*\.png$/i.test(baseName(path)));
  return (await findWhere(named, (bytes) => thresholdRecord('', bytes)?.projection))[0];
}

/** Without its zero bytes, UTF-16 reads as UTF-8 here. */
function isMaterialFile(bytes: Uint8Array): boolean {
  return new TextDecoder().decode(bytes.subarray(0, 1 << 16).filter(Boolean)).includes('m_SavedProperties');
}

async function openLook(session: Session, file: InputFile, images: InputFile[]): Promise<void> {
  const { look, textures } = await readLook(file);
  const found = await texturesAmong([...images, ...(session.model?.origin?.files ?? [])], missingFrom(look, textures));
  useLook(session, { look, textures: [...textures, ...found] }, { look });
  session.lookChosen = true;
  session.notices.tell(`Opened ${baseName(file.path)}.`);
}

/** Opens the model again, as if these files had lain beside it. */
async function addToModel(session: Session, opener: Opener, added: InputFile[]): Promise<void> {
  const origin = session.model?.origin;
  if (!origin) throw new Error(`${baseName(added[0].path)}: open the model that it belongs to first`);
  const names = new Set(added.map(({ path }) => pathKey(baseName(path))));
  const kept = origin.files.filter(({ path }) => !names.has(pathKey(baseName(path))));
  if (await opener.open({ ...origin, files: [...kept, ...added] }, { document: session.document })) {
    const show = (): void => session.set({ tab: 'model' });
    session.notices.tell(`Opened the model again with ${counted(added.length, 'more file')}.`, ['Report', show]);
  }
}

/** Images go where the look or the model asks for them by name. For one that neither does, the user says where. */
async function openImages(session: Session, opener: Opener, images: InputFile[]): Promise<void> {
  const named = await texturesAmong(images, lookFiles(session.work.look));
  if (named.length) return session.edit({ textures: withTextures(session.work.textures, named) });
  const { origin, source } = session.model ?? {};
  const warnings = source?.warnings.join('\n').toLowerCase() ?? '';
  const isMissed = ({ path }: InputFile): boolean => warnings.includes(baseName(path).toLowerCase());
  if (origin && (images.length > 1 || isMissed(images[0]))) return addToModel(session, opener, images);
  if (images.length === 1) return askWhereImageGoes(session, images[0]);
  throw new Error(
    `No model or look is among these ${images.length} images. Drop one at a time, or masks on the Face tab`,
  );
}

/** Takes looks, motions, maps and material files for the model on stage. Resolves to whether there were any. */
export async function takeAdditions(session: Session, opener: Opener, files: InputFile[]): Promise<boolean> {
  const [motions, json] = ['vmd', 'json'].map((wanted) => files.filter(({ path }) => extensionOf(path) === wanted));
  const images = files.filter(isImage);
  const unity = files.filter(({ path }) => /^(mat|meta)$/.test(extensionOf(path)));
  await session.notices.during('Reading the files', async () => {
    const materials = await findWhere(json, isMaterialFile);
    const look = json.find((file) => !materials.includes(file));
    if (materials.length + unity.length) await addToModel(session, opener, [...materials, ...unity, ...images]);
    else if (look) await openLook(session, look, images);
    else if (images.length && !motions.length) await openImages(session, opener, images);
  });
  const motion = await chooseFile('Choose a motion', motions);
  if (motion) await opener.openMotion(motion);
  return motions.length + json.length + unity.length + images.length > 0;
}
