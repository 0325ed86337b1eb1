import { lookFiles, validateLook } from '@celkit/look';
import { messageOf } from '../../load/errors.ts';
import { loadMotion } from '../../load/index.ts';
import type { Opener } from '../open/Opener.ts';
import { readTexture } from '../open/textures.ts';
import { followLink, stageLink } from './followLink.ts';
import { parseLink } from './link.ts';
import { type Session, tabs } from './Session.ts';
import { partsIn, type Scope } from './scope.ts';
import { applySettings, takeLink } from './settings.ts';
import { keepSaving, readFiles, readState, type StoredFiles, type StoredState } from './storage.ts';
import { freshWork, type Model, meshId } from './work.ts';

async function restoreWork(session: Session, state: StoredState | undefined, files: StoredFiles): Promise<void> {
  if (!state) return;
  const earlier = state.earlier.map((look) => validateLook(look, 'an earlier look'));
  const shelved = state.shelf.map(({ edits }) => ({ ...freshWork.look, ...edits }));
  const named = [...earlier, ...shelved, state.look].flatMap(lookFiles);
  const kept = files.textures?.filter(({ path }) => named.includes(path)) ?? [];
  const textures = await Promise.all(kept.map((file) => readTexture(file, file.path)));
  const work = { ...session.work, textures, faceMap: files.faceMap };
  session.history.present = work;
  session.history.past = earlier.map((look) => ({ ...work, look }));
  if (tabs.includes(state.tab)) session.set({ tab: state.tab, split: state.split });
}

function scopeIn({ prepared }: Model, stored: StoredState['scope']): Scope {
  const first = stored.kind === 'numbered' ? prepared.parts.find((part) => part.source === stored.index) : undefined;
  const scope: Scope =
    stored.kind !== 'numbered' ? stored : first ? { kind: 'part', name: first.name } : { kind: 'all' };
  return 'name' in scope && !partsIn(scope, prepared).length ? { kind: 'all' } : scope;
}

/** A model may be read with other vertices than when its face map was stored. */
function reclaimFaceMap({ history, model }: Session): void {
  const stored = history.present.faceMap;
  if (!model || !stored?.meshId.startsWith(`${model.source.fileName}:`)) return;
  const faceMap = { ...stored, meshId: meshId(model) };
  history.present = { ...history.present, faceMap };
  history.past = history.past.map((work) => ({ ...work, faceMap }));
}

/** What belongs to the model that was on stage. */
async function restorePose(session: Session, state: StoredState, { motion }: StoredFiles): Promise<void> {
  const { player, model } = session;
  if (!model) return;
  if (state.migrated) reclaimFaceMap(session);
  if (motion) player.addMotion(motion, await loadMotion(motion, model.prepared.character));
  const { clipIndex, time, speed, playing, weights } = state.player;
  player.choose(clipIndex);
  Object.assign(player, { time, speed, stance: state.stance });
  if (playing !== 'auto') player.play(playing);
  player.weights.set(weights.slice(0, player.weights.length));
  session.scope = scopeIn(model, state.scope);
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
  if (state)
    session.set({
      lookChosen: state.lookChosen,
      shelf: state.shelf,
      awaited: state.awaited,
      lastVisitsModel: state.model,
    });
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
  stageLink(session, opener, link);
  for (const error of errors) notices.fail(error);
  keepSaving(session, files);

  // A link pasted into an open page changes only the fragment, which loads nothing.
  addEventListener('hashchange', async () => {
    const pasted = takeLink();
    for (const error of pasted.errors) notices.fail(error);
    await followLink(session, opener, pasted.link);
    stageLink(session, opener, pasted.link);
  });
}
