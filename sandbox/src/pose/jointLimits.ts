import { mat3, quat } from 'gl-matrix';
import type { IkLink } from '../character/rig.ts';

export type Limits = NonNullable<IkLink['limits']>;

export const unitAxes = [Float32Array.of(1, 0, 0), Float32Array.of(0, 1, 0), Float32Array.of(0, 0, 1)];
const matrix = mat3.create();
const turn = quat.create();

export function clamp(value: number, min: number, max: number): number {
  return Math.min(Math.max(value, min), max);
}

/** The only axis that the limits leave free, as at a knee, or -1. */
export function hingeAxis({ min, max }: Limits): number {
  let free = -1;
  for (let axis = 0; axis < 3; axis++) {
    if (min[axis] === 0 && max[axis] === 0) continue;
    if (free >= 0) return -1;
    free = axis;
  }
  return free;
}

/** Clamps Euler angles. As in MMD, the middle axis is one whose range stays clear of gimbal lock. */
export function limitRotation(rotation: quat, limits: Limits): void {
  const middle = withinQuarterTurn(limits, 0) ? 0 : withinQuarterTurn(limits, 1) ? 1 : 2;
  const outer = (middle + 1) % 3;
  const inner = (middle + 2) % 3;
  mat3.fromQuat(matrix, rotation);
  quat.identity(rotation);
  turnWithin(rotation, limits, outer, Math.atan2(matrix[inner * 3 + middle], matrix[inner * 3 + inner]));
  turnWithin(rotation, limits, middle, Math.asin(clamp(-matrix[inner * 3 + outer], -1, 1)));
  turnWithin(rotation, limits, inner, Math.atan2(matrix[middle * 3 + outer], matrix[outer * 3 + outer]));
}

function withinQuarterTurn({ min, max }: Limits, axis: number): boolean {
  return min[axis] > -Math.PI / 2 && max[axis] < Math.PI / 2;
}

function turnWithin(rotation: quat, { min, max }: Limits, axis: number, angle: number): void {
  quat.multiply(rotation, rotation, quat.setAxisAngle(turn, unitAxes[axis], clamp(angle, min[axis], max[axis])));
}
