import { formatLink } from '../state/link.ts';
import { hasEdits } from '../state/lookEdits.ts';
import type { Session } from '../state/Session.ts';
import { describeSettings } from '../state/settings.ts';
import { showDialog } from '../ui/dialog.ts';
import { el } from '../ui/dom.ts';
import { actions, caution, note } from '../ui/widgets.ts';
import { copyButton } from './download.ts';
import { texturesInUse } from './portableLook.ts';

/** The name of the model's file, if a link cannot hold the model. */
function localModel({ model }: Session): string | undefined {
  return model?.origin && !model.origin.url ? model.source.fileName : undefined;
}

function shareLink(session: Session): string {
  const { work, model, player } = session;
  const base = work.look.extends ?? 'star-rail';
  const parameters = formatLink({
    model: model?.origin?.url,
    for: localModel(session),
    ...describeSettings(session),
    pose: player.canRelax && player.stance === 'rest' ? 'rest' : undefined,
    ...(hasEdits(work.look) || base === 'none' ? { data: work.look } : { look: base }),
  });
  return `${location.origin}${location.pathname}#${parameters}`;
}

export function showShare(session: Session): void {
  let link: string;
  try {
    link = shareLink(session);
  } catch (error) {
    session.notices.fail(error);
    return;
  }
  const fileName = localModel(session);
  const left = [
    texturesInUse(session).length > 0 && 'dropped textures',
    session.faceMap && 'the face map from the Face tab',
  ].filter((item) => typeof item === 'string');
  const text = el('textarea', { readonly: true, rows: 4, 'aria-label': 'Link', onfocus: () => text.select() }, link);
  showDialog('Share a link', () => [
    text,
    note('It holds your look, the switches, the light and the camera.'),
    fileName && caution(`It does not hold your model. Whoever opens it is asked for ${fileName}, so send that too.`),
    left.length > 0 && caution(`It leaves out ${left.join(' and ')}. A saved look has them.`),
    actions(copyButton(text)),
  ]);
}
