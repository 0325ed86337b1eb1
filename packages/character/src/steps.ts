/** Work that pauses often, so that a host can spread it over several frames. */
export type Steps<Result = void> = Generator<void, Result, void>;

/** Calls `work` on a long range in pieces, and pauses after each. A piece holds whole triangles' corners. */
export function* inPieces(count: number, work: (start: number, end: number) => void): Steps {
  const piece = 3 * 2 ** 15;
  for (let start = 0; start < count; start += piece) yield work(start, Math.min(start + piece, count));
}

export function runThrough<Result>(steps: Steps<Result>): Result {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}
