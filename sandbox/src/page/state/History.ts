const depth = 200;

/** Undo and redo over values that are never changed in place. */
export class History<T> {
  /** Oldest first. */
  past: T[] = [];
  /** Farthest first. */
  future: T[] = [];
  private gesture?: string;

  constructor(public present: T) {}

  get canUndo(): boolean {
    return this.past.length > 0;
  }

  get canRedo(): boolean {
    return this.future.length > 0;
  }

  get inGesture(): boolean {
    return this.gesture !== undefined;
  }

  /** Changes that name the same gesture, such as one slider's drag, are a single step until `endGesture`. */
  commit(next: T, gesture?: string): void {
    if (gesture === undefined || gesture !== this.gesture) this.past = [...this.past.slice(1 - depth), this.present];
    this.gesture = gesture;
    this.present = next;
    this.future = [];
  }

  endGesture(): void {
    this.gesture = undefined;
  }

  undo(): void {
    this.step(this.past, this.future);
  }

  redo(): void {
    this.step(this.future, this.past);
  }

  private step(from: T[], to: T[]): void {
    if (!from.length) return;
    to.push(this.present);
    this.present = from.pop() as T;
    this.endGesture();
  }
}
