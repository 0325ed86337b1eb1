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

export function createSlot({ type }: Pick<Input, 'type'>): Slot {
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

/** A node material binds a texture once however often it is named, and by how it is sampled. */
export function samplingKey(slots: readonly Slot[]): string {
  const maps = slots.flatMap(({ value }) => ((value as Texture)?.isTexture ? (value as Texture) : []));
  const sampling = (map: Texture): unknown[] => [map.minFilter, map.magFilter, map.wrapS, map.wrapT, map.type];
  return `${maps.map((map) => [maps.indexOf(map), ...sampling(map), map.colorSpace, map.isRenderTargetTexture])}`;
}

export const slot = <Value>(value: Value): Slot<Value> => ({ value });

const typesByLength: Record<number, string> = { 2: 'vec2', 3: 'vec3', 4: 'vec4', 9: 'mat3', 16: 'mat4' };

/** As `fillSlots`, but it makes the slots that are missing. Returns whether there were any. */
export function setSlots(slots: Inputs, values: Record<string, UniformValue>): boolean {
  let isLarger = false;
  for (const name in values) {
    if (slots[name]) continue;
    const value = values[name];
    slots[name] = createSlot({ type: typeof value === 'number' ? 'float' : typesByLength[value.length] });
    isLarger = true;
  }
  fillSlots(slots, values);
  return isLarger;
}
