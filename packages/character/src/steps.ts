/** Work that pauses often, so that a host can spread it over several frames. */
export type Steps<Result = void> = Generator<void, Result, void>;

export function runThrough<Result>(steps: Steps<Result>): Result {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}
