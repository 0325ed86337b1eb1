import type { IkLink } from '@celkit/character';
import { mat3, quat } from 'gl-matrix';

export type Limits = NonNullable<IkLink['limits']>;

const matrix = mat3.create();
const turn = new Float32Array(4);
const euler = new Float64Array(3);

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
export function limitRotation(rotation: Float32Array, limits: Limits): void {
  const middle = withinQuarterTurn(limits, 0) ? 0 : withinQuarterTurn(limits, 1) ? 1 : 2;
  const outer = (middle + 1) % 3;
  const inner = (middle + 2) % 3;
  mat3.fromQuat(matrix, rotation);
  euler[outer] = Math.atan2(matrix[inner * 3 + middle], matrix[inner * 3 + inner]);
  euler[middle] = Math.asin(Math.min(Math.max(-matrix[inner * 3 + outer], -1), 1));
  euler[inner] = Math.atan2(matrix[middle * 3 + outer], matrix[outer * 3 + outer]);
  limitedTurn(rotation, outer, euler, limits);
  quat.multiply(rotation, rotation, limitedTurn(turn, middle, euler, limits));
  quat.multiply(rotation, rotation, limitedTurn(turn, inner, euler, limits));
}

function withinQuarterTurn({ min, max }: Limits, axis: number): boolean {
  return min[axis] > -Math.PI / 2 && max[axis] < Math.PI / 2;
}

/** A turn about X, Y or Z by `angles[axis]`, held within the limits. */
export function limitedTurn(out: Float32Array, axis: number, angles: Float64Array, { min, max }: Limits): Float32Array {
  const half = Math.min(Math.max(angles[axis], min[axis]), max[axis]) / 2;
  out.fill(0);
  out[axis] = Math.sin(half);
  out[3] = Math.cos(half);
  return out;
}
