import { warmWorker } from '../open/index.ts';
import { showRecent } from './documents/recent.ts';
import { unsavedWarning } from './documents/saving.ts';
import { facePanel } from './face/panel.ts';
import { Workbench } from './face/Workbench.ts';
import { dropTarget } from './open/files.ts';
import { Opener } from './open/Opener.ts';
import { paintControls } from './paint/controls.ts';
import { Painter } from './paint/Painter.ts';
import { createSidebar } from './panels/sidebar.ts';
import { createStage } from './stage/stage.ts';
import { Viewport } from './stage/Viewport.ts';
import { resume } from './state/resume.ts';
import { Session } from './state/Session.ts';
import { createTopBar } from './topBar.ts';
import { isTyping } from './ui/dom.ts';
import { refresh } from './ui/live.ts';

function listenForUndo(session: Session): void {
  addEventListener('keydown', (event) => {
    const key = event.key.toLowerCase();
    if (!(event.ctrlKey || event.metaKey) || isTyping(event) || (key !== 'z' && key !== 'y')) return;
    event.preventDefault();
    if (key === 'y' || event.shiftKey) session.redo();
    else session.undo();
  });
  // A slider or a colour picker reports `change` once, when it is let go.
  for (const type of ['change', 'pointerup', 'click']) {
    addEventListener(type, () => {
      if (session.history.inGesture) session.changed();
      session.history.endGesture();
    });
  }
}

/** The frame time, the clip's time and a circling light change with no event. Frames leave them to this. */
function refreshWhileDrawing(viewport: Viewport): void {
  let shown = -1;
  setInterval(() => {
    if (viewport.clock.frames !== shown) refresh(document.body);
    shown = viewport.clock.frames;
  }, 250);
}

export async function startApp(root: HTMLElement): Promise<void> {
  warmWorker();
  const session = new Session();
  const viewport = new Viewport(session);
  const bench = new Workbench(session);
  const opener = new Opener(session, (masks) => bench.take(masks));
  const painter = new Painter(session, bench);
  session.notices.element.append(unsavedWarning(session, () => showRecent(session, opener)));
  root.replaceChildren(
    createTopBar(session, opener, viewport),
    createStage(session, viewport, painter),
    createSidebar(session, opener, viewport, facePanel(session, bench, paintControls(session, painter, viewport))),
  );
  dropTarget(
    document.body,
    (files) => opener.take(files),
    (url) => opener.openUrl(url),
  );
  session.subscribe(() => refresh(document.body));
  listenForUndo(session);
  refreshWhileDrawing(viewport);
  await resume(session, opener);
}
