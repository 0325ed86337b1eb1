import type { Chores } from './worker.ts';

/** Runs one chore off the main thread, in a worker that ends with it and so frees its memory. */
export function inWorker<Name extends keyof Chores>(
  name: Name,
  ...input: Parameters<Chores[Name]>
): Promise<Awaited<ReturnType<Chores[Name]>>> {
  const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
  return new Promise<Awaited<ReturnType<Chores[Name]>>>((resolve, reject) => {
    worker.onmessage = ({ data }) => ('error' in data ? reject(new Error(data.error)) : resolve(data.output));
    worker.onerror = ({ message }) => reject(new Error(message || 'The worker could not start'));
    worker.postMessage({ name, input });
  }).finally(() => worker.terminate());
}
