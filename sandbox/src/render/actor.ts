import type { PreparedCharacter } from '@celkit/character';
import { HeadUniforms } from '@celkit/shading';
import type { vec3 } from 'gl-matrix';
import type { DrawCommand } from 'regl';
import type { Pose } from '../pose/pose.ts';
import type { Geometry } from './geometry.ts';
import type { Gpu } from './gpu/gpu.ts';
import { Skinning } from './passes/pose.ts';
import { PosedBounds } from './posedBounds.ts';

/** A character on stage. The renderer notices changes to the pose by its revision. */
export interface Performer {
  prepared: PreparedCharacter;
  pose: Pose;
}

export function headMatrix({ prepared, pose }: Performer): Float32Array {
  const joint = prepared.head?.joint ?? 0;
  return pose.jointMatrices.subarray(joint * 16, joint * 16 + 16);
}

/** A performer's state on the GPU. Draws read its fields as uniforms. */
export class Actor extends HeadUniforms {
  readonly posedMap;
  readonly pose: Pose;
  /** A pose that mirrors the whole actor turns its triangles over. */
  frontFace: 'cw' | 'ccw' = 'ccw';
  /** Whether the pose has changed since the frame before. */
  moved = false;
  private readonly skinning: Skinning;
  private bounds?: PosedBounds;

  constructor(
    gpu: Gpu,
    readonly geometry: Geometry,
    performer: Performer,
  ) {
    super(performer.prepared, headMatrix(performer));
    this.pose = performer.pose;
    this.skinning = new Skinning(gpu, geometry, performer.pose);
    this.posedMap = this.skinning.posed.color;
  }

  follow(poseCommand: DrawCommand): void {
    this.moved = this.skinning.follow(poseCommand);
    if (!this.moved) return;
    this.update();
    this.time = this.pose.time;
    this.frontFace = this.headHandedness < 0 ? 'cw' : 'ccw';
  }

  /** Grows a box to hold the actor as it is posed now. */
  growBox(min: vec3, max: vec3): void {
    this.bounds ??= new PosedBounds(this.geometry.prepared);
    this.bounds.grow(this.pose, min, max);
  }

  destroy(): void {
    this.skinning.destroy();
  }
}
