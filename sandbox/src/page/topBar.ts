import { brand } from './brand.ts';
import { showRecent } from './documents/recent.ts';
import { experimentsMenu } from './experiments/list.ts';
import { askForUrl } from './open/dialogs.ts';
import { type PickOptions, pickFiles } from './open/files.ts';
import type { Opener } from './open/Opener.ts';
import { showCode } from './save/code.ts';
import { saveGlb } from './save/glb.ts';
import { saveLook } from './save/look.ts';
import { showPictureDialog } from './save/picture.ts';
import { showShare } from './save/share.ts';
import { saveWebPage } from './save/webPage.ts';
import type { Viewport } from './stage/Viewport.ts';
import type { Session } from './state/Session.ts';
import { barButton, menu } from './ui/dialog.ts';
import { el } from './ui/dom.ts';
import { enabledIf, liveText } from './ui/live.ts';
import { iconButton } from './ui/widgets.ts';

function subjectOf({ model }: Session): string {
  if (!model) return '';
  const { title, author } = model.source.credits;
  return [title || model.source.fileName, model.origin && author].filter(Boolean).join(' · ');
}

export function createTopBar(session: Session, opener: Opener, viewport: Viewport): HTMLElement {
  const pick = (options: PickOptions) => (): void => pickFiles(options, (files) => opener.take(files));
  const isBuiltIn = (): boolean => session.model !== undefined && !session.model.origin;
  const openUrl = (url: string): void => {
    session.notices.clear();
    opener.openUrl(url);
  };
  return el(
    'header',
    { class: 'top-bar' },
    brand(),
    liveText(el('span', { class: 'subject' }), () => subjectOf(session)),
    enabledIf(
      () => session.history.canUndo,
      iconButton('undo', 'Undo', () => session.undo()),
    ),
    enabledIf(
      () => session.history.canRedo,
      iconButton('redo', 'Redo', () => session.redo()),
    ),
    el('span', { class: 'rule' }),
    experimentsMenu(),
    menu('open', 'Open', [
      { label: 'Files…', detail: 'A model, zip, look, motion or maps', run: pick({ multiple: true }) },
      { label: 'Folder…', detail: 'A model with its maps', run: pick({ webkitdirectory: true }) },
      { label: 'URL…', detail: 'A model or zip on the web', run: () => askForUrl(openUrl) },
      { label: 'Recent…', detail: 'Your models, each with its edits', run: () => showRecent(session, opener) },
      {
        label: 'Kit',
        detail: 'The built-in character',
        run: () => opener.openBuiltIn(),
        isEnabled: () => !isBuiltIn(),
      },
    ]),
    menu('save', 'Save', [
      {
        label: 'Picture…',
        detail: 'A PNG of any size',
        run: () => showPictureDialog(session, viewport),
        isEnabled: () => viewport.renderer !== undefined,
      },
      { label: 'Look', detail: 'Your edits, face map and textures', run: () => saveLook(session) },
      {
        label: 'Whole look',
        detail: 'Every value, so that celkit updates do not change it',
        run: () => saveLook(session, true),
      },
      { label: 'Copy as code…', detail: "The three.js call, or a part's shaders", run: () => showCode(session) },
      {
        label: 'Model as GLB',
        detail: 'With its maps and your look. A VRM stays a VRM',
        run: () => saveGlb(session),
        isEnabled: () => session.model !== undefined,
      },
      {
        label: 'Web page',
        detail: 'The current view, as a zip for any static host',
        run: () => saveWebPage(session, viewport),
        isEnabled: () => session.model !== undefined && viewport.renderer !== undefined,
      },
    ]),
    barButton('link', 'Share', () => showShare(session)),
  );
}
