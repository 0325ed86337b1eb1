import { pickFiles } from '../open/files.ts';
import { type LinkedLook, unpackLook, useLinkedLook } from '../open/looks.ts';
import type { Opener } from '../open/Opener.ts';
import type { Link } from './link.ts';
import { identityOf, strayEntries } from './modelEdits.ts';
import type { Session } from './Session.ts';
import { applyFraming, applySettings } from './settings.ts';
import { freshWork } from './work.ts';

/** A link cannot hold a model that came from a disk. Its look and its framing wait for that model. */
function awaitModel(session: Session, opener: Opener, link: Link): void {
  const { model, work, history } = session;
  if (link.model || !model || (model.origin && link.for === model.source.fileName)) return;
  if (!link.for && !(link.data && strayEntries(link.data, identityOf(model)).length)) return;
  const { frame, target, distance, pose, time } = link;
  const awaits = { fileName: link.for, framing: { frame, target, distance, pose, time } };
  history.present = { ...work, awaits: { ...awaits, look: (link.data ?? link.look) && work.look } };
  session.set({ frame: session.frame ?? 'body' });
  const shown = model.origin ? model.source.fileName : 'Kit';
  const open = (): void => pickFiles({ multiple: true }, (files) => opener.take(files));
  const text = `This link's look was made for ${link.for ?? 'another model'}. A link cannot include a model, so the look is shown on ${shown} until you open that model.`;
  session.notices.ask(text, ['Open…', open]);
}

/** What a link says of how the model is shown, once that is on stage. */
export function stageLink(session: Session, opener: Opener, link: Link): void {
  applySettings(session, link);
  applyFraming(session, link);
  awaitModel(session, opener, link);
}

/** What a link says of the model and the look. The look goes to the link's model, or else to the one on stage. */
export async function followLink(
  session: Session,
  opener: Opener,
  link: Link,
  openFirstModel?: (linked: LinkedLook) => Promise<boolean>,
): Promise<void> {
  const linked: LinkedLook = { off: link.off };
  const look = link.data ?? (link.look && { ...freshWork.look, extends: link.look });
  await session.notices.during('Opening the link', async () => {
    linked.opened = look && (await unpackLook(look));
  });
  if (linked.opened) session.lookChosen = true;
  if (link.model && (await opener.openUrl(link.model, { linked }))) return;
  if (!session.model && (await openFirstModel?.(linked))) return;
  useLinkedLook(session, linked);
}
