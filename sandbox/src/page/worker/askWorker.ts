/** Sends one request to a worker that answers `{ output }` or `{ error }`. It then ends the worker, to free its memory. */
export function askWorker<Output>(worker: Worker, request: unknown, signal?: AbortSignal): Promise<Output> {
  return new Promise<Output>((resolve, reject) => {
    worker.onmessage = ({ data }) => ('error' in data ? reject(new Error(data.error)) : resolve(data.output));
    worker.onerror = ({ message }) => reject(new Error(message || 'The worker could not start'));
    signal?.throwIfAborted();
    signal?.addEventListener('abort', () => reject(signal.reason));
    worker.postMessage(request);
  }).finally(() => worker.terminate());
}
