import { messageOf } from '../../load/errors.ts';
import type { ModelDocument } from '../documents/document.ts';
import { migrate } from '../documents/legacy.ts';
import { keepSaving } from '../documents/saving.ts';
import type { Opener } from '../open/Opener.ts';
import { followLink, stageLink } from './followLink.ts';
import type { Session } from './Session.ts';
import { takeLink } from './settings.ts';
import { applyView, lastDocument, lastView } from './view.ts';

/** The document that this window last had, or for a new window the one that was last used. */
async function lastOpened({ library, document }: Session): Promise<ModelDocument | undefined> {
  const entries = await library.list(document);
  const last = lastDocument();
  const entry = last && entries.some(({ family }) => family === last.family) ? last : entries[0];
  const opened = entry && (await library.open(entry));
  if (!opened || !last?.pending || !last.ids.includes(opened.ids[0])) return opened;
  const { look, off, awaits } = opened.history.present;
  if (JSON.stringify({ look, off, awaits }) !== JSON.stringify(last.pending)) {
    opened.history.commit({ ...opened.history.present, awaits: undefined, ...last.pending });
    opened.edited = true;
  }
  return opened;
}

/** Brings back the last visit's work, lays the address's parameters over it, and starts saving. */
export async function resume(session: Session, opener: Opener): Promise<void> {
  const { notices } = session;
  const attempt = async <T>(restore: () => T | Promise<T>): Promise<T | undefined> => {
    try {
      return await restore();
    } catch (error) {
      notices.fail(`Your last visit's work could not be restored: ${messageOf(error)}`);
      return undefined;
    }
  };
  const { link, errors } = takeLink();
  const [migrated, view = lastView()] = (await attempt(() => migrate(session.library, session.document))) ?? [];
  const document = migrated ?? (await attempt(() => lastOpened(session)));
  // A model that the user drops in the meantime stays: nothing with ticket 0 replaces it.
  if (document && !session.model) session.document = document;
  session.lookChosen = view?.lookChosen ?? false;
  await followLink(session, opener, link, async (linked) => {
    const options = { linked, ticket: 0 };
    return (document && (await opener.reopen(document, options))) || opener.openBuiltIn(options);
  });
  if (view) await attempt(() => applyView(session, view));
  stageLink(session, opener, link);
  for (const error of errors) notices.fail(error);
  keepSaving(session);

  // A link pasted into an open page changes only the fragment, which loads nothing.
  addEventListener('hashchange', async () => {
    const pasted = takeLink();
    for (const error of pasted.errors) notices.fail(error);
    await followLink(session, opener, pasted.link);
    stageLink(session, opener, pasted.link);
  });
}
