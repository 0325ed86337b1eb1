import type { PreparedCharacter } from '@celkit/character';
import { headFrame } from '@celkit/face-sdf';
import { vec3 } from 'gl-matrix';
import type { Pose } from '../pose/pose.ts';
import type { Geometry } from './geometry.ts';
import type { Gpu } from './gpu/gpu.ts';
import { Skinning } from './passes/pose.ts';
import { PosedBounds } from './posedBounds.ts';
import { Packed, sharedOffsets } from './shader/packing.ts';

/** A character on stage. The renderer notices changes to the pose by its revision. */
export interface Performer {
  prepared: PreparedCharacter;
  pose: Pose;
}

/** The uniforms that follow a performer's head. */
export class HeadUniforms {
  private readonly frame = headFrame([1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1]);
  private readonly matrix: Float32Array;
  private readonly centre: vec3;
  readonly headCenter = vec3.create();
  readonly headForward = this.frame.forward;
  readonly headUp = this.frame.up;
  readonly headRadius: number;
  headHandedness = 1;

  constructor({ prepared, pose }: Performer) {
    const { head, bounds } = prepared;
    const joint = head?.joint ?? 0;
    this.matrix = pose.jointMatrices.subarray(joint * 16, joint * 16 + 16);
    this.centre = head?.centre ?? vec3.lerp(vec3.create(), bounds.min, bounds.max, 0.5);
    this.headRadius = head?.radii[1] ?? 0.1;
    this.update();
  }

  update(): void {
    vec3.transformMat4(this.headCenter, this.centre, this.matrix);
    this.headHandedness = headFrame(this.matrix, this.frame).handedness;
  }
}

/** A performer's state on the GPU. Draws read its fields as uniforms. */
export class Actor extends HeadUniforms {
  readonly posedMap;
  readonly pose: Pose;
  /** A pose that mirrors the whole actor turns its triangles over. */
  frontFace: 'cw' | 'ccw' = 'ccw';
  /** Whether the pose has changed since the frame before. */
  moved = false;
  readonly packed = new Packed(sharedOffsets.actor, this);
  readonly skinning: Skinning;
  private bounds?: PosedBounds;

  constructor(
    gpu: Gpu,
    readonly geometry: Geometry,
    performer: Performer,
  ) {
    super(performer);
    this.pose = performer.pose;
    this.skinning = new Skinning(gpu, geometry, performer.pose);
    this.posedMap = this.skinning.posed.color;
  }

  follow(): void {
    this.moved = this.skinning.follow();
    if (!this.moved) return;
    this.update();
    this.packed.update();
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
