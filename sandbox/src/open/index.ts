import type { Character, PreparedCharacter } from '@celkit/character';
import type { Corrections, Envelope, Job, Opened, OpenRequest, Reply } from './messages.ts';
import { workersOrders } from './shadedMesh.ts';

export type { Corrections, Opened, OpenRequest };

type OnProgress = (step: string, fraction: number) => void;
type Done = Extract<Reply, { kind: 'done' }>;

interface Waiting {
  fileName: string;
  onProgress?: OnProgress;
  resolve(reply: Done): void;
  reject(error: Error): void;
}

const waiting = new Map<number, Waiting>();
let worker: Worker | undefined;
let nextId = 0;

/** Loads and prepares a model off the main thread. Rejects with an error that names the file and the cause. */
export async function openCharacter(
  request: OpenRequest,
  onProgress?: OnProgress,
  signal?: AbortSignal,
): Promise<Opened> {
  const { model, files, extraImages, corrections } = request;
  const { source, prepared } = await send({ model, files, extraImages, corrections }, model.path, onProgress, signal);
  return { source: source as Character, prepared };
}

/** Prepares a character that is already loaded, off the main thread. The caller keeps its own copy. */
export async function prepareInWorker(
  character: Character,
  corrections?: Corrections,
  onProgress?: OnProgress,
): Promise<PreparedCharacter> {
  const { prepared, keptImages = [] } = await send({ character, corrections }, character.fileName, onProgress);
  // The caller's images serve where preparation left them alone, so the worker's copies can be freed.
  for (const index of keptImages) prepared.character.images[index] = character.images[index];
  return prepared;
}

/** Starts the worker ahead of the first model. It stays for the life of the page. */
export function warmWorker(): Worker {
  if (worker) return worker;
  worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
  worker.addEventListener('message', receive);
  worker.addEventListener('error', (event) => abandon(event.message || 'the worker could not start'));
  worker.addEventListener('messageerror', () => abandon('there is not enough memory for it'));
  return worker;
}

function send(content: Job, fileName: string, onProgress?: OnProgress, signal?: AbortSignal): Promise<Done> {
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    const id = nextId++;
    warmWorker().postMessage({ id, content });
    waiting.set(id, { fileName, onProgress, resolve, reject });
    signal?.addEventListener('abort', () => {
      // Only ending the worker stops it, and other jobs may still need it.
      if (waiting.delete(id) && waiting.size === 0) abandon('it was cancelled');
      reject(signal.reason);
    });
  });
}

function receive({ data: { id, content } }: MessageEvent<Envelope<Reply>>): void {
  const job = waiting.get(id);
  if (content.kind === 'progress') {
    job?.onProgress?.(content.step, content.fraction);
    return;
  }
  waiting.delete(id);
  if (content.kind === 'done') {
    workersOrders.set(content.prepared.hullIndices, content.order);
    job?.resolve(content);
  } else job?.reject(new Error(content.message));
}

/** The next job starts a fresh worker. */
function abandon(cause: string): void {
  worker?.terminate();
  worker = undefined;
  for (const { fileName, reject } of waiting.values()) reject(new Error(`${fileName}: ${cause}`));
  waiting.clear();
}
