import { messageOf } from '../../load/errors.ts';
import { loadMotion } from '../../load/index.ts';
import type { Opener } from '../open/Opener.ts';
import { readTexture } from '../open/textures.ts';
import { type Link, parseLink } from './link.ts';
import { hasEdits } from './lookEdits.ts';
import { type Session, tabs } from './Session.ts';
import { applySettings, takeLink } from './settings.ts';
import { keepSaving, readFiles, readState, type StoredFiles, type StoredState } from './storage.ts';
import { freshWork, type Work } from './work.ts';

/** The link's look is a step of undo, so the user's own is not lost. */
function applyLook(session: Session, link: Link): void {
  const look = link.data ?? (link.look && { ...freshWork.look, extends: link.look });
  if (look && hasEdits(session.work.look)) {
    session.notices.tell("The link's look replaced yours.", ['Undo', () => session.undo()]);
  }
  const changes: Partial<Work> = { ...(look && { look }), ...(link.off && { off: link.off }) };
  if (look || link.off) session.edit(changes);
}

function applyStaging(session: Session, link: Link): void {
  applySettings(session, link);
  if (link.time === undefined) return;
  const { player } = session;
  player.choose(Math.max(player.clipIndex, 0));
  player.time = Math.min(link.time, player.clip?.duration ?? 0);
  player.play(false);
}

/** Resolves to whether it opened a model. */
async function followLink(session: Session, opener: Opener, link: Link): Promise<boolean> {
  applyLook(session, link);
  return Boolean(link.model) && opener.openUrl(link.model as string, { keepLook: Boolean(link.look ?? link.data) });
}

async function restoreWork(session: Session, state: StoredState | undefined, files: StoredFiles): Promise<void> {
  const textures = await Promise.all((files.textures ?? []).map((file) => readTexture(file, file.path)));
  session.history.present = { ...session.work, textures, faceMap: files.faceMap };
  if (state && tabs.includes(state.tab)) session.set({ tab: state.tab, split: state.split });
}

/** What belongs to the model that was on stage. */
async function restorePose(session: Session, state: StoredState, { motion }: StoredFiles): Promise<void> {
  const { player, model } = session;
  if (!model) return;
  const { character } = model.prepared;
  if (motion) player.addMotion(motion, await loadMotion(motion, character));
  const { clipIndex, time, speed, playing, weights } = state.player;
  player.choose(clipIndex);
  Object.assign(player, { time, speed });
  if (playing !== 'auto') player.play(playing);
  player.weights.set(weights.slice(0, player.weights.length));
  const { scope } = state;
  if (scope.kind !== 'material' || scope.index < character.materials.length) session.scope = scope;
}

/** Brings back the last visit's work, lays the address's parameters over it, and starts saving. */
export async function resume(session: Session, opener: Opener): Promise<void> {
  const { notices } = session;
  const attempt = async <T>(restore: () => T | Promise<T>): Promise<T | undefined> => {
    try {
      return await restore();
    } catch (error) {
      notices.fail(`Your last visit's work could not be restored: ${messageOf(error)}`);
      return undefined;
    }
  };
  const { link, errors } = takeLink();
  const state = await attempt(readState);
  const settings = parseLink(state?.settings ?? '').link;
  if (state) session.history.present = { ...freshWork, look: state.look, off: settings.off ?? [] };
  const files = (await attempt(readFiles)) ?? {};
  await attempt(() => restoreWork(session, state, files));

  const linked = await followLink(session, opener, link);
  // The user may have dropped a model in the meantime.
  const reopened = !opener.isTaken && files.origin && (await opener.open(files.origin, { keepLook: true }));
  if (!opener.isTaken) await opener.openBuiltIn();
  const isSameModel = !linked && session.model?.origin === (reopened ? files.origin : undefined);
  applySettings(session, isSameModel ? settings : { ...settings, target: undefined, distance: undefined });
  if (state) session.circling = state.circling;
  if (state && isSameModel) await attempt(() => restorePose(session, state, files));
  applyStaging(session, link);
  for (const error of errors) notices.fail(error);
  keepSaving(session, files);

  // A link pasted into an open page changes only the fragment, which loads nothing.
  addEventListener('hashchange', async () => {
    const pasted = takeLink();
    for (const error of pasted.errors) notices.fail(error);
    await followLink(session, opener, pasted.link);
    applyStaging(session, pasted.link);
  });
}
