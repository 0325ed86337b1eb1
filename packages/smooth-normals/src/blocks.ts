const BLOCK = 1024;

/**
 * Runs a long loop as many short calls. Engines optimise a function that is called often better than they do a
 * loop that is already running, and a bake usually runs only once.
 */
export function inBlocks(count: number, run: (from: number, to: number) => void): void {
  for (let from = 0; from < count; from += BLOCK) run(from, Math.min(from + BLOCK, count));
}
