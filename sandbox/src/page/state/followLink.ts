import { pickFiles } from '../open/files.ts';
import { unpackLook, useLook } from '../open/looks.ts';
import type { Opener } from '../open/Opener.ts';
import type { Link } from './link.ts';
import { hasEdits } from './lookEdits.ts';
import { identityOf, strayEntries } from './modelEdits.ts';
import type { Session } from './Session.ts';
import { applySettings } from './settings.ts';
import { freshWork } from './work.ts';

/** The link's look is a step of undo, so the user's own is not lost. */
async function applyLook(session: Session, link: Link): Promise<void> {
  const look = link.data ?? (link.look && { ...freshWork.look, extends: link.look });
  if (!look) return link.off && session.edit({ off: link.off });
  const opened = await unpackLook(look);
  if (hasEdits(session.work.look)) {
    session.notices.tell("The link's look replaced yours.", ['Undo', () => session.undo()]);
  }
  useLook(session, opened);
  session.history.present = { ...session.work, off: link.off ?? session.work.off };
  session.lookChosen = true;
}

/** A link cannot hold a model that came from a disk. Its look waits for that model, and the visitor is told. */
function askForModel(session: Session, opener: Opener, link: Link): void {
  const { model } = session;
  if (link.model || !model || link.for === model.source.fileName) return;
  if (!link.for && !(link.data && strayEntries(link.data, identityOf(model)).length)) return;
  session.set({ awaited: link.for, frame: session.frame ?? 'body' });
  const shown = model.origin ? model.source.fileName : 'Kit';
  const open = (): void => pickFiles({ multiple: true }, (files) => opener.take(files));
  const text = `This link's look was made for ${link.for ?? 'another model'}, which a link cannot hold. It is shown on ${shown} until you open that model.`;
  session.notices.ask(text, ['Open…', open]);
}

/** What a link says of how the model is shown, once that is on stage. */
export function stageLink(session: Session, opener: Opener, link: Link): void {
  applySettings(session, link);
  const { player } = session;
  askForModel(session, opener, link);
  if (link.pose) player.stand(link.pose);
  if (link.time === undefined) return;
  player.choose(Math.max(player.clipIndex, 0));
  player.time = Math.min(link.time, player.clip?.duration ?? 0);
  player.play(false);
}

/** What a link says of the look and the model. */
export async function followLink(session: Session, opener: Opener, link: Link): Promise<void> {
  await session.notices.during('Opening the link', () => applyLook(session, link));
  if (link.model) await opener.openUrl(link.model, { keepLook: Boolean(link.look ?? link.data) });
}
