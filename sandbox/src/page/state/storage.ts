import { type Look, validateLook } from '@celkit/look';
import { messageOf } from '../../load/errors.ts';
import type { InputFile } from '../../load/index.ts';
import type { FaceMap } from '../face/faceMap.ts';
import { readRecord, writeRecord } from './database.ts';
import { formatLink } from './link.ts';
import type { Scope } from './lookEdits.ts';
import type { Session } from './Session.ts';
import { describeSettings } from './settings.ts';
import type { Origin } from './work.ts';

const key = 'celkit-sandbox';
const earlierLooks = 20;

/** In local storage, which can still be written as the page closes. */
export interface StoredState {
  version: 1;
  look: Look;
  /** The last steps of undo, oldest first, so that a link or a dropped look never costs the user's own. */
  earlier: Look[];
  /** In the form of a link. */
  settings: string;
  tab: Session['tab'];
  scope: Scope;
  split: number;
  circling: boolean;
  player: { clipIndex: number; time: number; speed: number; playing: boolean | 'auto'; weights: number[] };
}

/** In IndexedDB, a record each. The database's version is theirs. */
export interface StoredFiles {
  origin?: Origin;
  motion?: InputFile;
  textures?: InputFile[];
  faceMap?: FaceMap;
}

/** What cannot be read is set aside, so that the next save does not destroy it. */
export function readState(): StoredState | undefined {
  const text = localStorage.getItem(key);
  if (text === null) return undefined;
  try {
    const state: StoredState = JSON.parse(text);
    if (state.version !== 1) throw new Error('it is from a later release');
    validateLook(state.look, 'its look');
    return state;
  } catch (error) {
    localStorage.setItem(`${key}-unread`, text);
    throw new Error(`${messageOf(error)}. It stays in local storage as "${key}-unread"`);
  }
}

export async function readFiles(): Promise<StoredFiles> {
  const names = ['origin', 'motion', 'textures', 'faceMap'];
  return Object.fromEntries(await Promise.all(names.map(async (name) => [name, await readRecord(name)])));
}

function stateOf(session: Session): StoredState {
  const { work, tab, scope, split, circling } = session;
  const { clipIndex, time, speed, playing, autoplaying, weights } = session.player;
  const player = { clipIndex, time, speed, playing: autoplaying ? ('auto' as const) : playing, weights: [...weights] };
  const settings = formatLink(describeSettings(session));
  const looks = new Set(session.history.past.map(({ look }) => look));
  const earlier = [...looks].filter((look) => look !== work.look).slice(-earlierLooks);
  return { version: 1, look: work.look, earlier, settings, tab, scope, split, circling, player };
}

/** From now on, saves each change. `stored` is what the database holds already. */
export function keepSaving(session: Session, stored: StoredFiles): void {
  let warned = false;
  const warn = (error: unknown): void => {
    if (!warned) session.notices.fail(`This browser cannot keep your work over a reload: ${messageOf(error)}`);
    warned = true;
  };

  let timer: ReturnType<typeof setTimeout> | undefined;
  const saveState = (): void => {
    if (timer === undefined) return;
    clearTimeout(timer);
    timer = undefined;
    try {
      localStorage.setItem(key, JSON.stringify(stateOf(session)));
    } catch (error) {
      warn(error);
    }
  };
  addEventListener('pagehide', saveState);
  document.addEventListener('visibilitychange', saveState);

  const saved = new Map<string, unknown>(Object.entries(stored));
  const saveRecord = (name: keyof StoredFiles, identity: unknown, value = identity): void => {
    if (saved.get(name) === identity) return;
    saved.set(name, identity);
    writeRecord(name, value).catch(warn);
  };
  session.subscribe(() => {
    const { model, work, player } = session;
    if (!model) return;
    timer ??= setTimeout(saveState, 400);
    saveRecord('origin', model.origin);
    saveRecord('motion', player.motion);
    saveRecord('faceMap', work.faceMap);
    const files = work.textures.map(({ file, image }) => ({ path: image.name, content: file }));
    saveRecord('textures', work.textures, files);
  });
  session.changed();
}
