import { profiles } from '@celkit/character';
import { lookFiles } from '@celkit/look';
import { type LinkedLook, type OpenedLook, useLinkedLook, useLook } from '../open/looks.ts';
import { type Identity, isSameModel, strayEntries, withGameLook, withoutModelEdits } from '../state/modelEdits.ts';
import type { Session } from '../state/Session.ts';
import type { AwaitedModel, Origin, Work } from '../state/work.ts';
import { anyLook, type ModelDocument, newDocument } from './document.ts';

/** A model that is about to take the stage. */
export interface Arrival {
  model: Identity;
  origin?: Origin;
  /** Its document, if it has one. */
  document?: ModelDocument;
  /** The document was asked for, and not only the model. */
  isReopened?: boolean;
  /** The look in or beside its files. */
  brought?: OpenedLook;
  linked?: LinkedLook;
}

const isSame = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);

/** The model's document: the one on stage, or else the newest with edits. */
export async function findDocument(session: Session, model: Identity): Promise<ModelDocument | undefined> {
  const matches = (await session.library.list(session.document)).filter((entry) => isSameModel(entry.model, model));
  const entry = matches.find(({ edited }) => edited) ?? matches[0];
  try {
    return entry && (await session.library.open(entry));
  } catch (error) {
    session.notices.fail(`Your earlier edits to ${model.fileName} could not be read: ${(error as Error).message}`);
    return undefined;
  }
}

/** What a model with no edits of its own starts from: the look on stage, less what names the other model's parts. */
function inheritedWork({ work, document, lookChosen }: Session, coming: Identity): Work {
  const shared = withoutModelEdits(work.look);
  const look = lookChosen ? shared : withGameLook(shared, document.model, coming);
  return { look, off: work.off, textures: work.textures.filter(({ image }) => lookFiles(look).includes(image.name)) };
}

/** Takes the look on stage off its stand-in, if it was opened ahead of the model that now comes. */
function takeAwaitingLook({ work, document: { history, model } }: Session, coming: Identity): Work | undefined {
  const { awaits, look } = work;
  if (!awaits || !model) return undefined;
  const strays = strayEntries(look, coming).length;
  const isNamed = awaits.fileName?.normalize() === coming.fileName.normalize();
  if (!isNamed && strays >= strayEntries(look, model).length) return undefined;
  history.present = { ...work, awaits: undefined };
  if (isSame(look, awaits.look) && (isNamed || !strays)) history.undo();
  return work;
}

function fingerprint({ look, textures }: OpenedLook): string {
  return JSON.stringify([look, textures.map(({ file }) => file.size)]);
}

/** Lays the look that the files bring over the document, unless its edits began from that look. */
function takeBroughtLook(session: Session, brought: OpenedLook): void {
  const { document, notices } = session;
  const { edited } = document;
  const isKnown = document.brought === anyLook || document.brought === fingerprint(brought);
  document.brought = fingerprint(brought);
  if (isSame(brought.look, session.work.look) && (isKnown || !brought.textures.length)) return;
  if (isKnown) {
    notices.tell("Your earlier edits are restored, in place of the model's own look.", [
      'Use its look',
      () => useLook(session, brought),
    ]);
    return;
  }
  useLook(session, brought);
  document.edited = edited;
  const text = edited ? "The model's own look replaced your earlier edits." : 'The model opened in its own look.';
  notices.tell(text, ['Undo', () => session.undo()]);
}

/** Puts the model's document on stage, or a new one. Resolves the wait of a look that was made for this model. */
export function changeDocument(session: Session, arrival: Arrival): AwaitedModel | undefined {
  const { model, origin, document: found, isReopened, brought, linked } = arrival;
  const { document: leaving, library, notices } = session;
  const baseBefore = session.work.look.extends;
  const isKept = found !== undefined && (found.edited || isReopened || found === leaving);
  const document = isKept ? found : newDocument(inheritedWork(session, model));
  if (found && !isKept) Object.assign(document, { family: found.family, ids: found.ids });
  const awaiting = document === leaving ? undefined : takeAwaitingLook(session, model);
  leaving.history.endGesture();
  library.save(leaving);

  const gainsGame = isKept && !session.lookChosen && model.game && !document.model?.game && origin !== document.origin;
  session.set({ document: Object.assign(document, { model, origin }) });
  if (gainsGame) session.edit({ look: withGameLook(session.work.look, undefined, model) });
  if (brought) takeBroughtLook(session, brought);
  else if (model.game && session.work.look.extends !== baseBefore && (gainsGame || !isKept)) {
    notices.tell(`The model follows ${profiles[model.game].title}'s conventions, and opens in that look.`);
  }
  if (awaiting) {
    const textures = awaiting.textures.filter(({ image }) => lookFiles(awaiting.look).includes(image.name));
    useLinkedLook(session, { opened: { look: awaiting.look, textures }, off: awaiting.off });
  }
  if (linked) useLinkedLook(session, linked);
  return awaiting?.awaits;
}
