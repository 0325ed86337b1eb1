import { type Look, validateLook } from '@celkit/look';
import { messageOf } from '../../load/errors.ts';
import type { InputFile } from '../../load/index.ts';
import type { FaceMap } from '../face/faceMap.ts';
import { readRecord, writeRecord } from './database.ts';
import { formatLink } from './link.ts';
import { type Identity, identityOf, type Shelved } from './modelEdits.ts';
import type { Stance } from './Player.ts';
import type { Session } from './Session.ts';
import type { Scope } from './scope.ts';
import { describeSettings } from './settings.ts';
import type { Origin } from './work.ts';

const key = 'celkit-sandbox';
const earlierLooks = 20;

/** In local storage, which can still be written as the page closes. */
export interface StoredState {
  version: 2;
  look: Look;
  lookChosen: boolean;
  shelf: readonly Shelved[];
  model?: Identity;
  awaited?: string;
  /** The last steps of undo, oldest first, so that a link or a dropped look never costs the user's own. */
  earlier: Look[];
  /** In the form of a link. */
  settings: string;
  tab: Session['tab'];
  /** Version 1 numbered the materials of the model's file. */
  scope: Scope | { kind: 'numbered'; index: number };
  stance: Stance;
  /** Read from version 1, whose count of a model's vertices may not be today's. */
  migrated?: boolean;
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

type Version1 = Omit<StoredState, 'version' | 'lookChosen' | 'shelf' | 'scope' | 'stance'> & {
  version: 1;
  scope: Extract<Scope, { kind: 'all' | 'role' }> | { kind: 'material'; index: number };
};

function fromVersion1({ scope, ...state }: Version1): StoredState {
  return {
    ...state,
    version: 2,
    migrated: true,
    lookChosen: (state.look.extends ?? 'star-rail') !== 'star-rail',
    shelf: [],
    stance: 'rest',
    scope: scope.kind === 'material' ? { kind: 'numbered', index: scope.index } : scope,
  };
}

/** What cannot be read is set aside, so that the next save does not destroy it. */
export function readState(): StoredState | undefined {
  const text = localStorage.getItem(key);
  if (text === null) return undefined;
  try {
    const state: StoredState | Version1 = JSON.parse(text);
    if (state.version !== 1 && state.version !== 2) throw new Error('it is from a later release');
    validateLook(state.look, 'its look');
    return state.version === 1 ? fromVersion1(state) : state;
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
  const { work, tab, scope, split, circling, lookChosen, shelf, awaited } = session;
  const { clipIndex, time, speed, playing, autoplaying, weights, stance } = session.player;
  const player = { clipIndex, time, speed, playing: autoplaying ? ('auto' as const) : playing, weights: [...weights] };
  const settings = formatLink(describeSettings(session));
  const looks = new Set(session.history.past.map(({ look }) => look));
  const earlier = [...looks].filter((look) => look !== work.look).slice(-earlierLooks);
  return {
    version: 2,
    look: work.look,
    lookChosen,
    shelf,
    model: session.model && identityOf(session.model),
    awaited,
    earlier,
    settings,
    tab,
    scope,
    split,
    circling,
    stance,
    player,
  };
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
    // A stroke changes the map at every move.
    if (!session.history.inGesture) saveRecord('faceMap', work.faceMap);
    const files = work.textures.map(({ file, image }) => ({ path: image.name, content: file }));
    saveRecord('textures', work.textures, files);
  });
  session.changed();
}
