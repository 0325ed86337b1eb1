import { saveLook } from '../save/look.ts';
import type { Session } from '../state/Session.ts';
import { rememberDocument, storeView } from '../state/view.ts';
import { el } from '../ui/dom.ts';
import { keyed } from '../ui/live.ts';
import { button } from '../ui/widgets.ts';

/** From now on, saves each change. */
export function keepSaving(session: Session): void {
  const { library } = session;
  library.onWrite = (written) => written === session.document && rememberDocument(written, true);
  let timer: ReturnType<typeof setTimeout> | undefined;
  const save = (): void => {
    // A stroke changes its map in place, and a part is written only once.
    if (!(session.isPainting && session.history.inGesture)) library.save(session.document);
  };
  const catchUp = (): void => {
    if (timer === undefined) return;
    clearTimeout(timer);
    timer = undefined;
    save();
    storeView(session);
  };
  session.subscribe(() => {
    if (!session.model) return;
    timer ??= setTimeout(catchUp, 400);
    if (!session.history.inGesture) save();
  });
  const leave = (): void => {
    catchUp();
    library.flush();
    if (library.isBehind) rememberDocument(session.document, true);
  };
  addEventListener('pagehide', leave);
  document.addEventListener('visibilitychange', leave);
  addEventListener('beforeunload', (event) => {
    leave();
    if (library.isBehind) event.preventDefault();
  });
  session.changed();
}

/** Stays for as long as any work is not saved. It cannot be dismissed. Recent reopens such work, and makes room. */
export function unsavedWarning(session: Session, showRecent: () => void): HTMLElement {
  const { failures } = session.library;
  const warning = (): HTMLElement => {
    const names = [...failures.keys()].map(({ model }) => model?.fileName);
    const subject = `${new Intl.ListFormat('en').format(names.map(String))} ${names.length > 1 ? 'are' : 'is'}`;
    return el(
      'div',
      { class: 'unsaved', role: 'alert' },
      el('p', {}, `${subject} not saved in this browser: ${[...new Set(failures.values())].join('; ')}.`),
      failures.has(session.document) && button('Download the work', () => saveLook(session)),
      button('Recent models…', showRecent),
    );
  };
  return keyed(
    () => [session.document, ...[...failures].flat()],
    () => failures.size > 0 && warning(),
  );
}
