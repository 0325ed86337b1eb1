import type { Clip } from '@celkit/character';
import type { Exported } from '../../export/index.ts';
import type { Session } from '../state/Session.ts';
import { note } from '../ui/widgets.ts';
import { stemOf } from '../ui/words.ts';
import { download } from './download.ts';
import { faceTextures, portableLook } from './portableLook.ts';
import { afterTerms } from './terms.ts';
import { withSwitches } from './withSwitches.ts';

/** The model with the look and the motion that are on stage, and `poses` as further clips. */
export async function exportStage(session: Session, poses: Clip[] = []): Promise<Exported> {
  const { model, performer, player, notices } = session;
  if (!model || !performer) throw new Error('No model is open');
  const { source, origin } = model;
  const file = origin?.files.find(({ path }) => path === origin.path);
  const motions = [...(player.motion ? player.clips.slice(-1) : []), ...poses];
  const look = withSwitches(await portableLook(session, faceTextures(session)), session.work.off);
  const { exportModel } = await import('../../export/index.ts');
  const exported = await exportModel({
    source,
    prepared: performer.prepared,
    look,
    motions,
    original: origin && file && { model: file, files: origin.files },
  });
  for (const warning of exported.warnings) notices.tell(warning);
  return exported;
}

export function saveGlb(session: Session): void {
  const details = [
    note('Exporting changes the model’s file, and sharing the result shares the model. Its terms stay in the file.'),
  ];
  afterTerms(session, 'Export the model', details, 'Export', () =>
    session.notices.during('Writing the GLB', async () => {
      const stem = stemOf(session.model?.source.fileName ?? '');
      const { bytes, extension } = await exportStage(session);
      download(`${stem}.${extension}`, bytes);
    }),
  );
}
