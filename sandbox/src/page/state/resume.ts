import { lookFiles, validateLook } from '@celkit/look';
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

async function followLink(session: Session, opener: Opener, link: Link): Promise<void> {
  applyLook(session, link);
  if (link.model) await opener.openUrl(link.model, { keepLook: Boolean(link.look ?? link.data) });
}

async function restoreWork(session: Session, state: StoredState | undefined, files: StoredFiles): Promise<void> {
  if (!state) return;
  const earlier = state.earlier.map((look) => validateLook(look, 'an earlier look'));
  const named = [...earlier, state.look].flatMap(lookFiles);
  const kept = files.textures?.filter(({ path }) => named.includes(path)) ?? [];
  const textures = await Promise.all(kept.map((file) => readTexture(file, file.path)));
  const work = { ...session.work, textures, faceMap: files.faceMap };
  session.history.present = work;
  session.history.past = earlier.map((look) => ({ ...work, look }));
  if (tabs.includes(state.tab)) session.set({ tab: state.tab, split: state.split });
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

  await followLink(session, opener, link);
  // These give way to a model that the user drops in the meantime.
  const fallback = { keepLook: true, ticket: 0 };
  if (!session.model && files.origin) await opener.open(files.origin, fallback);
  if (!session.model) await opener.openBuiltIn(fallback);
  const isSameModel = session.model?.origin === files.origin;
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
