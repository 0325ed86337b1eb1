import type { Session } from '../state/Session.ts';
import { showDialog } from '../ui/dialog.ts';
import { el } from '../ui/dom.ts';
import { actions, button, note } from '../ui/widgets.ts';
import { stemOf } from '../ui/words.ts';
import { download } from './download.ts';
import { faceTextures, portableLook } from './portableLook.ts';
import { withSwitches } from './withSwitches.ts';

function writeModel(session: Session): Promise<boolean> {
  return session.notices.during('Writing the GLB', async () => {
    const { exportModel } = await import('../../export/index.ts');
    const { model, performer, player, notices } = session;
    if (!model || !performer) return;
    const { source, origin } = model;
    const file = origin?.files.find(({ path }) => path === origin.path);
    const { bytes, extension, warnings } = await exportModel({
      source,
      prepared: performer.prepared,
      look: withSwitches(await portableLook(session, faceTextures(session)), session.work.off),
      motions: player.motion ? player.clips.slice(-1) : [],
      original: origin && file && { model: file, files: origin.files },
    });
    download(`${stemOf(source.fileName)}.${extension}`, bytes);
    for (const warning of warnings) notices.tell(warning);
  });
}

/** Shows the model's terms, and exports it once the user has seen them. */
export function saveGlb(session: Session): void {
  if (!session.model) return;
  const { fileName, credits } = session.model.source;
  const { title = fileName, author, licence } = credits;
  showDialog('Export the model', (close) => {
    const accept = (): void => {
      close();
      writeModel(session);
    };
    const terms = el(
      'p',
      { 'aria-label': 'Terms', tabindex: 0 },
      licence ?? 'The file states no terms. Look where it came from.',
    );
    Object.assign(terms.style, { whiteSpace: 'pre-wrap', overflowWrap: 'anywhere', margin: '0' });
    return [
      el('h3', {}, author ? `${title}, by ${author}` : title),
      terms,
      note('Exporting changes the model’s file, and sharing the result shares the model. Its terms stay in the file.'),
      actions(button('Export', accept, { class: 'button primary' })),
    ];
  });
}
