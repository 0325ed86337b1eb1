import { lightPresets } from '@celkit/look';
import { defaultBackground, defaultLight } from '../../render/index.ts';
import { hexOf } from '../ui/color.ts';
import { type Link, linkParameters, parseLink } from './link.ts';
import { wrapDegrees } from './numbers.ts';
import type { Session } from './Session.ts';
import type { Framing } from './work.ts';

/** How the character is shown, apart from the model and the look. */
export function describeSettings({ work, view, compare, preset, light, camera, frame, background }: Session): Link {
  return {
    off: work.off,
    view,
    compare: compare ?? 'none',
    preset: preset ?? 'studio',
    light: [wrapDegrees(light.azimuth), light.elevation],
    camera: [wrapDegrees(camera.azimuth), camera.elevation],
    ...(frame ? { frame } : { target: camera.target, distance: camera.distance }),
    fov: camera.fov,
    ortho: camera.orthographic,
    background,
  };
}

/** Also moves the light and the background to the preset's, from where the user may change them. */
export function choosePreset(session: Session, name: NonNullable<Link['preset']>): void {
  const studio = { ...defaultLight, background: hexOf(defaultBackground) };
  const { azimuth, elevation, background } = name === 'studio' ? studio : lightPresets[name];
  Object.assign(session.light, { azimuth, elevation });
  session.set({ preset: name === 'studio' ? undefined : name, background });
}

/** Applies what is outside undo. */
export function applySettings(session: Session, link: Link): void {
  const { camera, light } = session;
  if (link.preset) choosePreset(session, link.preset);
  if (link.light) [light.azimuth, light.elevation] = link.light;
  if (link.camera) [camera.azimuth, camera.elevation] = link.camera;
  camera.target = link.target ?? camera.target;
  camera.distance = link.distance ?? camera.distance;
  camera.fov = link.fov ?? camera.fov;
  camera.orthographic = link.ortho ?? camera.orthographic;
  if (link.compare) session.compare = link.compare === 'none' ? undefined : link.compare;
  session.set({
    frame: link.target || link.distance ? undefined : (link.frame ?? session.frame),
    circling: session.circling && !link.light,
    view: link.view ?? session.view,
    background: link.background ?? session.background,
  });
}

/** The part of a link that a newly opened model would reset. */
export function applyFraming(session: Session, { frame, target, distance, pose, time }: Framing): void {
  applySettings(session, { frame, target, distance });
  const { player } = session;
  if (pose) player.stand(pose);
  if (time === undefined) return;
  player.choose(Math.max(player.clipIndex, 0));
  player.time = Math.min(time, player.clip?.duration ?? 0);
  player.play(false);
}

/** Reads the address, and clears it so that a reload brings back later edits and not the link. */
export function takeLink(): ReturnType<typeof parseLink> {
  const url = new URL(location.href);
  const result = parseLink(`${url.search.slice(1)}&${url.hash.slice(1)}`);
  for (const name of linkParameters) url.searchParams.delete(name);
  url.hash = '';
  history.replaceState(null, '', url);
  return result;
}
