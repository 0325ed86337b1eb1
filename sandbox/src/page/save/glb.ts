import type { Clip } from '@celkit/character';
import type { Exported, ExportRequest } from '../../export/index.ts';
import { usualSmall } from '../../export/small/settings.ts';
import type { Session } from '../state/Session.ts';
import { switchField } from '../ui/fields.ts';
import { note } from '../ui/widgets.ts';
import { stemOf } from '../ui/words.ts';
import { askWorker } from '../worker/askWorker.ts';
import { download } from './download.ts';
import { faceTextures, portableLook } from './portableLook.ts';
import { afterTerms } from './terms.ts';
import { withSwitches } from './withSwitches.ts';

/** Kept for the next export. */
const choices = { isSmall: false };

function exportInWorker(request: ExportRequest, signal: AbortSignal): Promise<Exported> {
  return askWorker(new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' }), request, signal);
}

/** The model with the look and the motion that are on stage, and `poses` as further clips. */
export async function exportStage(
  session: Session,
  signal: AbortSignal,
  isSmall: boolean,
  poses: Clip[] = [],
): Promise<Exported> {
  const { model, performer, player, notices } = session;
  if (!model || !performer) throw new Error('No model is open');
  const { source, origin } = model;
  const file = origin?.files.find(({ path }) => path === origin.path);
  const motions = [...(player.motion ? player.clips.slice(-1) : []), ...poses];
  const look = withSwitches(await portableLook(session, faceTextures(session)), session.work.off);
  const exported = await exportInWorker(
    {
      small: isSmall ? usualSmall : undefined,
      source,
      prepared: performer.prepared,
      look,
      motions,
      original: origin && file && { model: file, files: origin.files },
    },
    signal,
  );
  for (const warning of exported.warnings) notices.tell(warning);
  return exported;
}

export function saveGlb(session: Session): void {
  const details = [
    note('Exporting changes the model’s file, and sharing the result shares the model. Its terms stay in the file.'),
    switchField({
      label: 'Make it small',
      read: () => choices.isSmall,
      write: (isSmall) => Object.assign(choices, { isSmall }),
    }),
    note('A small file has meshopt meshes and WebP images, which some programs do not read.'),
  ];
  afterTerms(session, 'Export the model', details, 'Export', () =>
    session.notices.during(
      'Writing the GLB',
      async (_, signal) => {
        const stem = stemOf(session.model?.source.fileName ?? '');
        const { bytes, extension } = await exportStage(session, signal, choices.isSmall);
        download(`${stem}.${extension}`, bytes);
      },
      { canCancel: true },
    ),
  );
}
