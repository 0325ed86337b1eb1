const slowMilliseconds = 100;
const patience = 4;
/** Longer gaps, as after a spell in a hidden tab, do not move the animation further. */
const longestStep = 0.25;

/** Times the frames that are drawn. All in milliseconds. */
export class FrameClock {
  /** From the start of a frame until the browser is ready for the next. */
  frameTime = 0;
  /** The part of that spent in issuing draws. */
  submitTime = 0;
  frames = 0;
  private startedAt = -1;
  private slowFrames = 0;
  private skipping = false;

  get isStruggling(): boolean {
    return this.slowFrames >= patience;
  }

  /** Leaves out a frame that says nothing of the others, such as one that compiles shaders. */
  skipNext(): void {
    this.skipping = true;
  }

  /** Returns the seconds since the last tick, or 0 if that one drew nothing. */
  begin(now: number): number {
    if (this.startedAt < 0) return 0;
    const elapsed = now - this.startedAt;
    this.startedAt = -1;
    this.frameTime = smoothed(this.frameTime, elapsed);
    this.slowFrames = elapsed > slowMilliseconds ? this.slowFrames + 1 : Math.max(this.slowFrames - 0.25, 0);
    return Math.min(elapsed / 1000, longestStep);
  }

  drew(startedAt: number, submitTime: number): void {
    this.frames++;
    if (!this.skipping) {
      this.startedAt = startedAt;
      this.submitTime = smoothed(this.submitTime, submitTime);
    }
    this.skipping = false;
  }
}

/** Steadies the digits, but forgets at once a single long frame. */
function smoothed(average: number, sample: number): number {
  return average === 0 || sample < average / 4 ? sample : average + 0.2 * (sample - average);
}
