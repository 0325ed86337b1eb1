const slowMilliseconds = 100;
const patience = 4;
const remembered = 31;
/** The GPU runs this many frames behind, so a shader's compilation holds up as many. */
const queuedFrames = 3;
/** Longer gaps, as after a spell in a hidden tab, do not move the animation further. */
const longestStep = 0.25;

/** Times frames in milliseconds. Only a run of them can be timed, since a lone frame does not wait for the GPU. */
export class FrameClock {
  frames = 0;
  /** When the last tick began, or -1 if it drew nothing. */
  private drewAt = -1;
  private elapsed = 0;
  private slowFrames = 0;
  private toSkip = 0;
  private timed = 0;
  private readonly intervals = new Float64Array(remembered);
  private readonly submissions = new Float64Array(remembered);

  /** From one frame to the next; 0 until it is known. */
  get frameTime(): number {
    return this.medianOf(this.intervals);
  }

  /** The part of that spent in issuing draws. */
  get submitTime(): number {
    return this.medianOf(this.submissions);
  }

  get isStruggling(): boolean {
    return this.slowFrames >= patience;
  }

  /** Starts afresh, after the frames that new shaders hold up. */
  skipCompilation(): void {
    this.toSkip = queuedFrames;
    this.timed = 0;
  }

  /** Returns the seconds since the last tick, or 0 if that one drew nothing. */
  begin(now: number): number {
    this.elapsed = this.drewAt < 0 ? 0 : now - this.drewAt;
    this.drewAt = -1;
    return Math.min(this.elapsed / 1000, longestStep);
  }

  drew(startedAt: number, submitTime: number): void {
    const { elapsed } = this;
    this.drewAt = startedAt;
    this.frames++;
    if (this.toSkip > 0) this.toSkip--;
    else if (elapsed > 0) {
      const slot = this.timed++ % remembered;
      this.intervals[slot] = elapsed;
      this.submissions[slot] = submitTime;
      this.slowFrames = elapsed > slowMilliseconds ? this.slowFrames + 1 : Math.max(this.slowFrames - 0.25, 0);
    }
  }

  private medianOf(samples: Float64Array): number {
    const sorted = samples.slice(0, this.timed).sort();
    return sorted.length < 3 ? 0 : sorted[sorted.length >> 1];
  }
}
