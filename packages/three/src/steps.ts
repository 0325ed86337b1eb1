const sliceMilliseconds = 12;

/** Lets the page draw and take input. A timer would be throttled, in a background tab to once a second. */
export function breathe(): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(0);
  });
}

/** Runs long work in short slices, until `signal` aborts it. */
export async function runSteps<Result>(steps: Generator<unknown, Result>, signal?: AbortSignal): Promise<Result> {
  for (let since = performance.now(); ; ) {
    const step = steps.next();
    if (step.done) return step.value;
    if (performance.now() - since < sliceMilliseconds) continue;
    await breathe();
    signal?.throwIfAborted();
    since = performance.now();
  }
}

/** Rejects as soon as `signal` aborts, whatever the work is waiting for. */
export function unlessAborted<Result>(work: Promise<Result>, signal?: AbortSignal): Promise<Result> {
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(signal?.reason);
    if (signal?.aborted) abort();
    signal?.addEventListener('abort', abort);
    work.then(resolve, reject).finally(() => signal?.removeEventListener('abort', abort));
  });
}
