import type { Input, UniformValue } from '@celkit/shading';
import { Matrix3, Matrix4, type Texture, Vector2, Vector3, Vector4 } from 'three';

type Tuple = Vector2 | Vector3 | Vector4 | Matrix3 | Matrix4;

/** A uniform. Every material that reads it holds the same object. */
export interface Slot<Value = number | Tuple | Texture | null> {
  value: Value;
}
export type Inputs = Record<string, Slot>;

const tuples: Record<string, new () => Tuple> = {
  vec2: Vector2,
  vec3: Vector3,
  vec4: Vector4,
  mat3: Matrix3,
  mat4: Matrix4,
};

export function createSlot({ type }: Input): Slot {
  return { value: type in tuples ? new tuples[type]() : type === 'float' ? 0 : null };
}

/** Copies those of `values` that have a slot. */
export function fillSlots(slots: Inputs, values: object): void {
  for (const name in values) {
    const slot = slots[name];
    const value = (values as Record<string, UniformValue>)[name];
    if (!slot) continue;
    if (typeof value === 'number') slot.value = value;
    else (slot.value as Tuple).fromArray(value as number[]);
  }
}
