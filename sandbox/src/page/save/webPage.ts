import { resolveScene } from '@celkit/look';
import type { Viewport } from '../stage/Viewport.ts';
import type { Session } from '../state/Session.ts';
import { caution, note } from '../ui/widgets.ts';
import { stemOf } from '../ui/words.ts';
import { download } from './download.ts';
import { exportStage } from './glb.ts';
import { afterTerms } from './terms.ts';
import { withSwitches } from './withSwitches.ts';

const posterSide = 1024;

/** A browser that cannot write WebP gives a PNG. */
function drawPoster(viewport: Viewport): Promise<Blob> {
  const { data, width, height } = viewport.capture(posterSide, posterSide, true);
  const canvas = new OffscreenCanvas(width, height);
  canvas.getContext('2d')?.putImageData(new ImageData(Uint8ClampedArray.from(data), width), 0, 0);
  return canvas.convertToBlob({ type: 'image/webp', quality: 0.85 });
}

async function fetchViewer(): Promise<Uint8Array> {
  const response = await fetch((await import('virtual:viewer.zip')).default);
  if (!response.ok) throw new Error(`The viewer could not be fetched: the server answered ${response.status}`);
  return new Uint8Array(await response.arrayBuffer());
}

async function writeWebPage(session: Session, viewport: Viewport, signal: AbortSignal): Promise<void> {
  const { model, player, camera, light, frame, background, circling } = session;
  if (!model) return;
  const { fileName, credits } = model.source;
  const pose = player.standing ?? { name: 'rest', duration: 0, tracks: [] };
  const { techniques } = resolveScene(withSwitches(session.look, session.work.off));
  const drawing = drawPoster(viewport);
  const stage = {
    credits: { ...credits, title: credits.title || stemOf(fileName) },
    camera: structuredClone(camera),
    showsWhole: frame === 'body',
    light: { ...light },
    preset: session.preset,
    circling,
    background,
    hasGroundShadow: techniques.groundShadow !== 'off',
    clip: { name: (player.clip ?? pose).name, index: player.clipIndex },
    playing: player.moving,
    time: player.time,
    speed: player.speed,
  };
  const [exported, poster, viewer, { zipWebPage }] = await Promise.all([
    exportStage(session, signal, true, player.clip ? [] : [pose]),
    drawing,
    fetchViewer(),
    import('../../export/webPage/index.ts'),
  ]);
  download(`${stemOf(fileName)}-page.zip`, await zipWebPage(stage, exported, poster, viewer));
}

export function saveWebPage(session: Session, viewport: Viewport): void {
  const left = [
    session.camera.orthographic && 'the orthographic camera',
    session.player.weights.some(Boolean) && 'the expression sliders',
    resolveScene(session.look).techniques.fog !== 'off' && 'the fog',
  ].filter((item) => typeof item === 'string');
  const details = [
    note('Publishing the page shares the model: any visitor can download it. The page shows its credits and terms.'),
    left.length > 0 && caution(`The page leaves out ${new Intl.ListFormat('en-GB').format(left)}.`),
  ];
  afterTerms(session, 'Save a web page', details, 'Save zip', () =>
    session.notices.during('Writing the web page', (_, signal) => writeWebPage(session, viewport, signal), {
      canCancel: true,
    }),
  );
}
