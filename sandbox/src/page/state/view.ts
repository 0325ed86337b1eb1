import type { ModelDocument } from '../documents/document.ts';
import { formatLink, parseLink } from './link.ts';
import type { Stance } from './Player.ts';
import { type Session, tabs } from './Session.ts';
import { partsIn, type Scope } from './scope.ts';
import { applySettings, describeSettings } from './settings.ts';
import type { Model, Work } from './work.ts';

/** How a window shows its document. None of it is work, so a new window may start from any other's. */
export interface View {
  /** Of the document that the selection, the pose and the camera's target belong to. */
  family?: string;
  lookChosen: boolean;
  /** In the form of a link. */
  settings: string;
  tab: Session['tab'];
  /** The first release numbered the materials of the model's file. */
  scope: Scope | { kind: 'numbered'; index: number };
  stance: Stance;
  split: number;
  circling: boolean;
  player: { clipIndex: number; time: number; speed: number; playing: boolean | 'auto'; weights: number[] };
}

interface Pointer extends Pick<ModelDocument, 'family' | 'ids'> {
  /** What was being saved. A closing page may cut the database short, but this is written at once. */
  pending?: Pick<Work, 'look' | 'off' | 'awaits'>;
}

const version = 1;

/** Session storage serves this window's reload, and local storage the next window. */
function store(key: string, value: object): void {
  for (const name of ['sessionStorage', 'localStorage'] as const) {
    try {
      window[name].setItem(key, JSON.stringify({ version, ...value }));
    } catch {
      // Without it, the next visit opens the newest document in the usual view.
    }
  }
}

function read<T>(key: string): T | undefined {
  try {
    const value = JSON.parse(sessionStorage.getItem(key) ?? localStorage.getItem(key) ?? '');
    return value.version === version ? value : undefined;
  } catch {
    return undefined;
  }
}

export function rememberDocument({ family, ids, history }: ModelDocument, isPending = false): void {
  const { look, off, awaits } = history.present;
  store('celkit-document', { family, ids, pending: isPending ? { look, off, awaits } : undefined } satisfies Pointer);
}

export const lastDocument = (): Pointer | undefined => read('celkit-document');
export const lastView = (): View | undefined => read('celkit-view');

export function storeView(session: Session): void {
  const { tab, scope, split, circling, lookChosen } = session;
  const { clipIndex, time, speed, playing, autoplaying, weights, stance } = session.player;
  const player = { clipIndex, time, speed, playing: autoplaying ? ('auto' as const) : playing, weights: [...weights] };
  const settings = formatLink(describeSettings(session));
  const { family } = session.document;
  store('celkit-view', { family, lookChosen, settings, tab, scope, split, circling, stance, player } satisfies View);
}

function scopeIn({ prepared }: Model, stored: View['scope']): Scope {
  const first = stored.kind === 'numbered' ? prepared.parts.find((part) => part.source === stored.index) : undefined;
  const scope: Scope =
    stored.kind !== 'numbered' ? stored : first ? { kind: 'part', name: first.name } : { kind: 'all' };
  return 'name' in scope && !partsIn(scope, prepared).length ? { kind: 'all' } : scope;
}

/** Once the model is on stage. */
export function applyView(session: Session, view: View): void {
  const { player, model } = session;
  const settings = parseLink(view.settings).link;
  const isItsModel = model && view.family === session.document.family;
  applySettings(session, isItsModel ? settings : { ...settings, target: undefined, distance: undefined });
  session.set({ circling: view.circling, split: view.split, tab: tabs.includes(view.tab) ? view.tab : session.tab });
  if (!isItsModel) return;
  const { clipIndex, time, speed, playing, weights } = view.player;
  player.choose(clipIndex);
  Object.assign(player, { time, speed, stance: view.stance });
  if (playing !== 'auto') player.play(playing);
  player.weights.set(weights.slice(0, player.weights.length));
  session.scope = scopeIn(model, view.scope);
}
