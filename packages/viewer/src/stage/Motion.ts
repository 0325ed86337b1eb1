import { type AnimationClip, AnimationMixer, MathUtils } from 'three';
import type { GLTF } from 'three/addons/loaders/GLTFLoader.js';
import type { Playback } from '../playback.ts';
import type { Avatar } from './vrm.ts';

const blinkSeconds = 0.18;
const springSeconds = 1.5;

/** The clip, the blinks and the springs of one model. */
export class Motion {
  readonly avatar?: Avatar;
  readonly #mixer: AnimationMixer;
  readonly #own: AnimationClip[];
  readonly #playback: Playback;
  #added: AnimationClip[] = [];
  #clip?: AnimationClip;
  #mayBlink = false;
  /** Seconds left of each. */
  #blinking = 0;
  #swinging = 0;
  #posedAt?: number;

  constructor({ scene, animations, userData }: GLTF, playback: Playback) {
    this.avatar = userData.avatar;
    this.#mixer = new AnimationMixer(scene);
    this.#own = animations;
    this.#playback = playback;
    this.#start(undefined);
  }

  get names(): string[] {
    return [...this.#added, ...this.#own].map(({ name }) => name);
  }

  get duration(): number {
    return this.#clip?.duration ?? 0;
  }

  replaceAdded(clips: AnimationClip[]): void {
    if (this.#clip && this.#added.includes(this.#clip)) this.#start(undefined);
    for (const clip of this.#added) this.#mixer.uncacheClip(clip);
    this.#added = clips;
  }

  choose(name: string | undefined): void {
    const clip = [...this.#added, ...this.#own].find((each) => each.name === name);
    if (clip !== this.#clip) this.#start(clip);
  }

  /** Gives whether it does. */
  blink(): boolean {
    if (this.#mayBlink) this.#blinking = blinkSeconds;
    return this.#mayBlink;
  }

  /** Gives whether anything will move in the next frame. */
  update(seconds: number, isCalm: boolean): boolean {
    const { avatar, duration } = this;
    const playback = this.#playback;
    const hasJumped = playback.time !== this.#posedAt;
    const isPlaying = !playback.paused && duration > 0 && playback.timeScale !== 0;
    if (isPlaying) playback.time = MathUtils.euclideanModulo(playback.time + seconds * playback.timeScale, duration);
    this.#mixer.setTime(playback.time);
    this.#posedAt = playback.time;
    if (!avatar) return isPlaying;

    if (hasJumped) avatar.settle();
    this.#swinging = isPlaying && avatar.hasSprings ? springSeconds : this.#swinging - seconds;
    if (this.#blinking > 0) {
      this.#blinking = Math.max(this.#blinking - seconds, 0);
      avatar.blink(Math.min(1.3 * Math.sin((Math.PI * this.#blinking) / blinkSeconds), 1));
    }
    // A long step would fling the springs.
    avatar.update(Math.min(seconds, 0.05), this.#clip);
    return isPlaying || this.#swinging > 0 || this.#blinking > 0 || (!isCalm && avatar.scrollsTextures);
  }

  #start(clip: AnimationClip | undefined): void {
    this.#mixer.stopAllAction();
    this.#clip = clip;
    this.#posedAt = undefined;
    this.#mayBlink = this.avatar?.prepareFor(clip) ?? false;
    // A pose has no length, and a loop would divide by it.
    if (clip) Object.assign(this.#mixer.clipAction(clip).play(), { timeScale: Number(clip.duration > 0) });
  }
}
