/** The state of the clip. It outlives a model, so that it can be set before one loads. */
export interface Playback {
  paused: boolean;
  /** Seconds. */
  time: number;
  timeScale: number;
}

export const prefersReducedMotion = (): MediaQueryList => matchMedia('(prefers-reduced-motion: reduce)');
