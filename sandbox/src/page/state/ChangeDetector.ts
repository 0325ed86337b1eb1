/** Remembers a list of values, to tell whether the next list is another. */
export class ChangeDetector {
  private last?: unknown[];

  differs(...values: unknown[]): boolean {
    const { last } = this;
    this.last = values;
    return !last || values.some((value, index) => value !== last[index]);
  }

  /** The next list differs, whatever it holds. */
  forget(): void {
    this.last = undefined;
  }
}
