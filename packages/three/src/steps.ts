const sliceMilliseconds = 12;

/** Lets the page draw and take input. A timer would be throttled, in a background tab to once a second. */
export function breathe(): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(0);
  });
}

/** Runs long work in short slices. */
export async function runSteps<Result>(steps: Generator<unknown, Result>): Promise<Result> {
  for (let since = performance.now(); ; ) {
    const step = steps.next();
    if (step.done) return step.value;
    if (performance.now() - since < sliceMilliseconds) continue;
    await breathe();
    since = performance.now();
  }
}
