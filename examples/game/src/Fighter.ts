import type { Cel } from '@celkit/three';
import { type AnimationClip, AnimationMixer, MathUtils, type Object3D, type Vector3 } from 'three';
import type { flash } from './flash.ts';

/** A character who walks, strikes, flashes when hit, and dissolves when beaten. */
export class Fighter {
  health = 2;
  private readonly mixer: AnimationMixer;
  private stride = 0;
  private pace = 0;
  private swing = 1;
  private glow = 0;

  constructor(
    readonly model: Object3D,
    readonly cel: Cel<[typeof flash]>,
    idle: AnimationClip,
    phase = 0,
  ) {
    this.mixer = new AnimationMixer(model);
    this.mixer.clipAction(idle).play().time = phase;
  }

  get isGone(): boolean {
    return this.cel.dissolve === 1;
  }

  bone(name: string): Object3D {
    return this.model.getObjectByName(name) as Object3D;
  }

  /** Returns whether she was ready to. */
  strike(): boolean {
    if (this.swing < 1) return false;
    this.swing = 0;
    return true;
  }

  hit(): void {
    this.health--;
    this.glow = 1;
  }

  /** `velocity` is in metres a second. */
  update(seconds: number, velocity: Vector3): void {
    const { model, cel } = this;
    const speed = this.health > 0 ? velocity.length() : 0;
    if (speed > 0) {
      model.position.addScaledVector(velocity, seconds);
      const turn = MathUtils.euclideanModulo(
        Math.atan2(velocity.x, velocity.z) - model.rotation.y + Math.PI,
        2 * Math.PI,
      );
      model.rotation.y += (turn - Math.PI) * Math.min(12 * seconds, 1);
    }
    this.mixer.update(seconds);
    this.stride += 5 * speed * seconds;
    this.pace = MathUtils.damp(this.pace, Math.min(speed, 1), 10, seconds);
    this.bone('leftUpperLeg').rotation.x = 0.6 * this.pace * Math.sin(this.stride);
    this.bone('rightUpperLeg').rotation.x = -0.6 * this.pace * Math.sin(this.stride);
    this.swing = Math.min(this.swing + 3 * seconds, 1);
    this.bone('rightUpperArm').rotation.x = 1.6 * Math.sin(Math.PI * this.swing);

    if (this.glow > 0) {
      this.glow = Math.max(this.glow - 4 * seconds, 0);
      cel.set({ flash: { amount: this.glow } });
    } else if (this.health <= 0) cel.dissolve += seconds;
  }
}
