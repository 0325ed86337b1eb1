// Runs in a browser: windows of the page, without their renderer, over one real database.

import { encode } from 'fast-png';
import { changeDocument, findDocument } from '../../src/page/documents/changeDocument.ts';
import { DocumentStore } from '../../src/page/documents/DocumentStore.ts';
import { Library } from '../../src/page/documents/Library.ts';
import { readTexture } from '../../src/page/open/textures.ts';
import { withValue } from '../../src/page/state/lookEdits.ts';
import { Session } from '../../src/page/state/Session.ts';
import { withTextures } from '../../src/page/state/work.ts';

const plain = { version: 1, extends: 'star-rail' };
/** The first two share a name, and the last brings a look. */
const models = [
  { fileName: 'model.glb', materials: ['Coat', 'Hair'] },
  { fileName: 'model.glb', materials: ['Coat', 'Fur'] },
  { fileName: 'export.glb', materials: ['Coat', 'Hair'], brought: { look: { ...plain, name: 'Own' }, textures: [] } },
];

let database = 0;
let isFull = false;
const { put } = IDBObjectStore.prototype;
IDBObjectStore.prototype.put = function (...values) {
  if (isFull && this.name === 'documents') throw new DOMException('', 'QuotaExceededError');
  return put.apply(this, values);
};

const newWindow = () => new Session(new Library(new DocumentStore(`test-${database}`)));

async function save(session) {
  session.library.save(session.document);
  await session.library.settled();
}

/** Each time a revision of it, with a material more. */
async function drop(session, index, stamp) {
  const { fileName, materials, brought } = models[index];
  const model = { fileName, builtIn: false, materials: [...materials, `New ${stamp}`], parts: [], index };
  const origin = { path: fileName, files: [{ path: fileName, content: new Blob([String(index)]) }] };
  changeDocument(session, { model, origin, brought, document: await findDocument(session, model) });
}

function reopen(session, document) {
  changeDocument(session, { model: document.model, origin: document.origin, document, isReopened: true });
}

const edits = {
  role: (session, stamp) =>
    session.edit({ look: withValue(session.work.look, ['materials', 'Coat', 'maps', 'light'], `${stamp}`) }),
  paint: (session, stamp) => session.edit({ faceMap: { data: Float32Array.of(stamp), width: 1, height: 1 } }),
  async map(session, stamp) {
    const content = new Blob([encode({ width: 1, height: 1, data: Uint8Array.of(stamp, 0, 0, 255) })]);
    const textures = withTextures(session.work.textures, [await readTexture({ path: 'body.png', content })]);
    session.edit({ textures, look: withValue(session.work.look, ['materials', 'Coat', 'maps', 'base'], 'body.png') });
  },
};

/** The stamp of each kind of edit at each step of undo, less steps that changed none. */
async function describe({ origin, history: { past, present, future } }) {
  const stamps = ({ look, faceMap, textures }) => ({
    role: Number(look.materials?.Coat?.maps?.light ?? 0),
    paint: faceMap?.data[0] ?? 0,
    map: textures.find(({ image }) => image.name === 'body.png')?.image.data[0] ?? 0,
  });
  const stamped = (works) => works.map(stamps).filter((each) => each.role || each.paint || each.map);
  const model = Number(await origin.files[0].content.text());
  return { model, past: stamped(past), present: stamps(present), future: stamped(future) };
}

async function everyDocument(session) {
  const entries = await session.library.list(session.document);
  return Promise.all(entries.map(async (entry) => describe(await session.library.open(entry))));
}

let windows = [];

export async function start() {
  database++;
  isFull = false;
  windows = [newWindow(), newWindow()];
}

/** Does one thing in one window, and tells what that window then shows, and what a new one would find. */
export async function act({ window, action, index, stamp }) {
  let session = windows[window];
  const { library, document } = session;
  if (action in edits) await edits[action](session, stamp);
  if (action === 'drop') await drop(session, index, stamp);
  if (action === 'undo' || action === 'redo') session[action]();
  if (action === 'look around') session.set({ tab: 'scene' });
  if (action === 'fill' || action === 'free') isFull = action === 'fill';
  if (action === 'recent') {
    const entries = await library.list(document);
    reopen(session, await library.open(entries[index % entries.length]));
  }
  if (action === 'reload') {
    session = windows[window] = newWindow();
    reopen(session, await session.library.open({ family: document.family, ids: document.ids }));
  }
  await save(session);
  return {
    shown: await describe(session.document),
    causes: [...new Set(session.library.failures.values())],
    recent: await everyDocument(session),
    stored: await everyDocument(newWindow()),
  };
}
