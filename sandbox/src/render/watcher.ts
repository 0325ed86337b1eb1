/** Notices when a list of numbers, shown one by one in the same order on each frame, differs from the last frame's. */
export class Watcher {
  private readonly seen: number[] = [];
  private count = 0;
  private differs = false;

  see(value: number): void {
    if (this.seen[this.count] !== value) {
      this.seen[this.count] = value;
      this.differs = true;
    }
    this.count++;
  }

  seeAll(values: ArrayLike<number>): void {
    for (let index = 0; index < values.length; index++) this.see(values[index]);
  }

  /** Ends this frame's list. */
  changed(): boolean {
    const { differs } = this;
    this.count = 0;
    this.differs = false;
    return differs;
  }
}
