import { isObject } from '@celkit/gltf-io';

// A file's JSON may hold anything. These give a value of the wanted type, or the default in its place.

export type Json = Record<string, unknown>;

/** The object at the end of a path of keys, or an empty one. */
export function objectAt(value: unknown, ...keys: string[]): Json {
  const object = isObject(value) ? value : {};
  return keys.length === 0 ? object : objectAt(object[keys[0]], ...keys.slice(1));
}

export function extensionOf(owner: unknown, name: string): Json | undefined {
  const extension = objectAt(owner, 'extensions')[name];
  return isObject(extension) ? extension : undefined;
}

export function listIn(value: unknown): unknown[] {
  return Array.isArray(value) ? value : [];
}

export function objectsIn(value: unknown): Json[] {
  return listIn(value).map((item) => objectAt(item));
}

export function numberOr(value: unknown, fallback: number): number {
  return typeof value === 'number' && Math.abs(value) < 1e15 ? value : fallback;
}

export function numbersOr<Vector extends number[]>(value: unknown, fallback: [...Vector]): Vector {
  return fallback.map((each, index) => numberOr(listIn(value)[index], each)) as Vector;
}

export function colorOr<Color extends number[]>(value: unknown, fallback: Color): Color {
  return numbersOr<number[]>(value, fallback).map((channel) => Math.max(channel, 0)) as Color;
}

export function textOf(value: unknown): string | undefined {
  return typeof value === 'string' && value.trim() !== '' ? value : undefined;
}

export function oneOf<Choice extends string>(value: unknown, choices: readonly Choice[]): Choice | undefined {
  return choices.find((choice) => choice === value);
}

/** Old VRM exporters write -1 for "none". */
export function isGiven(index: unknown): boolean {
  return index !== undefined && index !== null && index !== -1;
}
