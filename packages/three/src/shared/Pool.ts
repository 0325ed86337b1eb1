/** One user's hold on something that several share. */
export interface Lease<Value> {
  key: string;
  ready: Promise<Value>;
  release(): void;
}

interface Entry<Value> {
  ready: Promise<Value>;
  making: AbortController;
  users: number;
}

/** The value under `key`, for as long as anything else keeps it alive. */
export function intern<Value extends object>(
  known: Map<string, WeakRef<Value>>,
  key: string,
  make: () => Value,
): Value {
  const value = known.get(key)?.deref();
  if (value) return value;
  for (const [stale, reference] of known) if (!reference.deref()) known.delete(stale);
  const made = make();
  known.set(key, new WeakRef(made));
  return made;
}

/** Makes each thing once, however many wait for it. The last to let go stops the work, or frees its result. */
export class Pool<Value extends { dispose?(): void }> {
  private readonly entries = new Map<string, WeakRef<Entry<Value>>>();

  take(key: string, make: (signal: AbortSignal) => Promise<Value>): Lease<Value> {
    let made: Value | undefined;
    const entry = intern(this.entries, key, () => {
      const making = new AbortController();
      const ready = make(making.signal);
      making.signal.addEventListener('abort', () => made?.dispose?.());
      ready.then(
        (value) => {
          made = value;
        },
        () => {},
      );
      return { ready, making, users: 0 };
    });
    entry.users++;
    let isHeld = true;
    const release = (): void => {
      if (!isHeld) return;
      isHeld = false;
      if (--entry.users > 0) return;
      this.entries.delete(key);
      entry.making.abort();
    };
    return { key, ready: entry.ready, release };
  }
}
