import { askWorker } from './askWorker.ts';
import type { Chores } from './worker.ts';

/** Runs one chore off the main thread. */
export function inWorker<Name extends keyof Chores>(
  name: Name,
  ...input: Parameters<Chores[Name]>
): Promise<Awaited<ReturnType<Chores[Name]>>> {
  return askWorker(new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' }), { name, input });
}
