import type { Clip, PreparedCharacter } from '@celkit/character';
import type { InputFile } from '../../load/index.ts';
import { createPoser, type Poser } from '../../pose/index.ts';
import type { Pose } from '../../pose/pose.ts';
import { relaxedClip } from '../../pose/relaxed.ts';

export const stances = ['rest', 'relaxed'] as const;
export type Stance = (typeof stances)[number];

/** The motion and expressions of the model on stage. */
export class Player {
  clips: Clip[] = [];
  /** -1 for none. */
  clipIndex = -1;
  /** How the character stands without a clip. */
  stance: Stance = 'relaxed';
  time = 0;
  speed = 1;
  playing = false;
  /** Set while it plays without having been asked to. */
  autoplaying = false;
  weights = new Float32Array(0);
  /** The file that the last of `clips` came from, if any did. */
  motion?: InputFile;
  private poser?: Poser;
  private relaxed?: Clip;

  get clip(): Clip | undefined {
    return this.clipIndex < 0 ? undefined : this.clips[this.clipIndex];
  }

  get canRelax(): boolean {
    return this.relaxed !== undefined;
  }

  /** The pose that stands in for a clip; none for the rest pose. */
  get standing(): Clip | undefined {
    return this.stance === 'relaxed' && !this.clip ? this.relaxed : undefined;
  }

  get moving(): boolean {
    return this.playing && (this.clip?.duration ?? 0) > 0;
  }

  /** Starts afresh with another model. */
  reset({ character }: PreparedCharacter): void {
    this.clips = character.clips;
    this.motion = undefined;
    this.stance = 'relaxed';
    this.weights = new Float32Array(character.expressions.length);
    this.choose(-1);
    this.play(false);
  }

  /** Makes the pose that `update` moves from now on. */
  bind(prepared: PreparedCharacter): Pose {
    this.poser = createPoser(prepared);
    this.relaxed = relaxedClip(prepared);
    this.update();
    return this.poser.pose;
  }

  choose(index: number): void {
    this.clipIndex = index < this.clips.length ? index : -1;
    this.time = 0;
  }

  stand(stance: Stance): void {
    this.stance = stance;
    this.choose(-1);
  }

  play(playing: boolean): void {
    this.playing = playing;
    this.autoplaying = false;
  }

  /** Replaces the motion file that was added before. */
  addMotion(file: InputFile, clip: Clip): void {
    this.clips = [...(this.motion ? this.clips.slice(0, -1) : this.clips), clip];
    this.motion = file;
    this.choose(this.clips.length - 1);
  }

  advance(seconds: number): void {
    if (this.moving) this.time = (this.time + seconds * this.speed) % (this.clip as Clip).duration;
  }

  update(): void {
    this.poser?.update(this.clip ?? this.standing, this.time, this.weights);
  }
}
