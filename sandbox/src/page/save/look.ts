import { lookFiles } from '@celkit/look';
import { strToU8, zipSync } from 'fflate';
import { normalisePath } from '../../load/input/paths.ts';
import { formatLink } from '../state/link.ts';
import { hasEdits } from '../state/lookEdits.ts';
import type { Session } from '../state/Session.ts';
import { describeSettings } from '../state/settings.ts';
import type { Texture, Work } from '../state/work.ts';
import { showDialog } from '../ui/dialog.ts';
import { el } from '../ui/dom.ts';
import { actions, note } from '../ui/widgets.ts';
import { copyButton, download, stemOf } from './download.ts';

function texturesInUse({ look, textures }: Work): Texture[] {
  return textures.filter(({ image }) => lookFiles(look).includes(image.name));
}

/** JSON, or a zip of it with the dropped textures that it names. */
export function saveLook({ work, model, notices }: Session): Promise<boolean> {
  return notices.during('Saving the look', async () => {
    const stem = `${stemOf(model?.source.fileName ?? 'my')}.look`;
    const json = `${JSON.stringify(work.look, undefined, 2)}\n`;
    const textures = texturesInUse(work);
    if (!textures.length) return download(`${stem}.json`, json);
    const files: Record<string, Uint8Array> = { [`${stem}.json`]: strToU8(json) };
    for (const { file, image } of textures) {
      files[normalisePath(image.name).replace(/^(\.\.\/)+/, '')] = new Uint8Array(await file.arrayBuffer());
    }
    return download(`${stem}.zip`, zipSync(files, { level: 0 }));
  });
}

function shareLink(session: Session): string {
  const { look } = session.work;
  const base = look.extends ?? 'star-rail';
  const looks = hasEdits(look) || base === 'none' ? { data: look } : { look: base };
  const parameters = formatLink({ model: session.model?.origin?.url, ...describeSettings(session), ...looks });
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
  const origin = session.model?.origin;
  const left = [
    origin && !origin.url && 'your model',
    texturesInUse(session.work).length > 0 && 'dropped textures',
    session.faceMap && "the workbench's face map",
  ].filter((item) => typeof item === 'string');
  const text = el('textarea', { readonly: true, rows: 4, 'aria-label': 'Link', onfocus: () => text.select() }, link);
  showDialog('Share a link', () => [
    text,
    note('It holds your look, the switches, the light and the camera.'),
    left.length > 0 &&
      el('p', { class: 'note caution' }, `It leaves out ${new Intl.ListFormat('en-GB').format(left)}.`),
    actions(copyButton(text)),
  ]);
}
