import { type Look, lookFiles, validateLook } from '@celkit/look';
import { messageOf } from '../../load/errors.ts';
import type { InputFile } from '../../load/index.ts';
import { baseName } from '../../load/input/paths.ts';
import type { FaceMap } from '../face/faceMap.ts';
import { parseLink } from '../state/link.ts';
import { type Identity, withoutModelEdits } from '../state/modelEdits.ts';
import type { Scope } from '../state/scope.ts';
import type { View } from '../state/view.ts';
import type { Origin } from '../state/work.ts';
import { resultOf } from './DocumentStore.ts';
import { anyLook, type ModelDocument } from './document.ts';
import type { Library } from './Library.ts';
import { type Content, fromContent, type Step } from './record.ts';

// The first two releases kept one look for all models in local storage, and the files in a database, both under this name.
const name = 'celkit-sandbox';
const builtInFile = 'kit.glb';

interface State extends Pick<View, 'settings' | 'tab' | 'split' | 'circling' | 'player'> {
  version: 1 | 2;
  look: Look;
  /** Undo, oldest first. */
  earlier: Look[];
  /** Version 1 numbered the materials. */
  scope: Scope | { kind: 'material'; index: number };
  // From version 2:
  lookChosen?: boolean;
  shelf?: { model: Identity; edits: Pick<Look, 'materials' | 'parts'> }[];
  model?: Identity;
  awaited?: string;
  stance?: View['stance'];
}

interface Files {
  origin?: Origin;
  motion?: InputFile;
  textures?: InputFile[];
  /** `meshId` is the model's file name, a colon and a number. */
  faceMap?: FaceMap & { meshId: string };
}

async function withFiles<T>(act: (store: IDBObjectStore) => Promise<T>): Promise<T> {
  const request = indexedDB.open(name, 1);
  request.onupgradeneeded = () => request.result.createObjectStore('files');
  const database = await resultOf(request);
  return act(database.transaction('files', 'readwrite').objectStore('files')).finally(() => database.close());
}

async function readFiles(store: IDBObjectStore): Promise<Files> {
  const names = ['origin', 'motion', 'textures', 'faceMap'];
  return Object.fromEntries(await Promise.all(names.map(async (key) => [key, await resultOf(store.get(key))])));
}

/** What cannot be read is set aside, so that it is reported once. */
function parseState(text: string): State {
  try {
    const state: State = JSON.parse(text);
    if (state.version !== 1 && state.version !== 2) throw new Error('it is from a later release');
    validateLook(state.look, 'its look');
    return state;
  } catch (error) {
    localStorage.setItem(`${name}-unread`, text);
    localStorage.removeItem(name);
    throw new Error(`${messageOf(error)}. It stays in local storage as "${name}-unread"`);
  }
}

/** A document for each model that has edits. The one that was on stage comes last. */
function contentsOf(state: State, { origin, motion, textures = [], faceMap }: Files): Omit<Content, 'family'>[] {
  const off = parseLink(state.settings).link.off ?? [];
  const step = (look: Look): Step => ({
    look,
    off,
    textures: textures.filter(({ path }) => lookFiles(look).includes(path)),
  });
  const named = (fileName: string): Identity => ({ fileName, materials: [], parts: [] });
  const aside = (model: Identity, edits = {}): Omit<Content, 'family'> => ({
    model: { ...model, builtIn: model.fileName === builtInFile },
    edited: true,
    steps: [step({ ...withoutModelEdits(state.look), ...edits })],
    at: 0,
  });
  // The two halves were written apart, so a failed save left the look of one model with the files of another.
  const fileName = origin ? baseName(origin.path) : builtInFile;
  const model = state.model ?? named(fileName);
  const awaits = state.awaited === undefined ? undefined : { fileName: state.awaited, look: state.look };
  const onStage = {
    model: { ...model, builtIn: !origin && model.fileName === builtInFile },
    edited: true,
    brought: anyLook,
    ...(model.fileName.normalize() === fileName.normalize() && { origin, motion }),
    steps: [...state.earlier.map(step), { ...step(state.look), textures, awaits }],
    at: state.earlier.length,
  };
  const contents = [...(state.shelf ?? []).map((shelved) => aside(shelved.model, shelved.edits)), onStage];
  if (!faceMap) return contents;
  const { meshId, ...map } = faceMap;
  const painted = meshId.slice(0, meshId.lastIndexOf(':'));
  const owner = contents.findLast((content) => content.model.fileName === painted) ?? aside(named(painted));
  for (const each of owner.steps) each.faceMap = map;
  return contents.includes(owner) ? contents : [owner, ...contents];
}

function viewOf({ look, scope, settings, tab, split, circling, player, ...state }: State): View {
  return {
    ...{ settings, tab, split, circling, player },
    lookChosen: state.lookChosen ?? (look.extends ?? 'star-rail') !== 'star-rail',
    stance: state.stance ?? 'rest',
    scope: 'index' in scope ? { kind: 'numbered', index: scope.index } : scope,
  };
}

/** Turns what an earlier release stored into documents. The old copy goes only once they are all saved. */
export async function migrate(library: Library, current: ModelDocument): Promise<[ModelDocument, View] | undefined> {
  const text = localStorage.getItem(name);
  if (text === null) return undefined;
  const state = parseState(text);
  const contents = contentsOf(state, await withFiles(readFiles));
  // The same families each time, so that a second attempt does not repeat what the first one saved.
  const hash = [...text].reduce((sum, letter) => (Math.imul(sum, 31) + letter.charCodeAt(0)) | 0, 0);
  const saved = (await library.list(current)).map(({ family }) => family);
  let onStage: [ModelDocument, View] | undefined;
  for (const [index, content] of contents.entries()) {
    const family = `earlier-${hash}-${index}`;
    if (saved.includes(family)) continue;
    const document = await fromContent({ ...content, family }, []);
    library.save(document);
    await library.settled();
    if (content === contents.at(-1)) onStage = [document, { ...viewOf(state), family }];
  }
  if (!library.failures.size) {
    localStorage.removeItem(name);
    await withFiles((store) => resultOf(store.clear()));
  }
  return onStage;
}
