import { builtInLooks } from './builtIn.ts';
import type { Look, MaterialLook, SceneLook } from './look.ts';

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function mergeInto(merged: Record<string, unknown>, layer: object): Record<string, unknown> {
  for (const [key, value] of Object.entries(layer)) {
    if (isRecord(value))
      merged[key] = mergeInto(Object.hasOwn(merged, key) && isRecord(merged[key]) ? merged[key] : {}, value);
    else if (value !== undefined) merged[key] = value;
  }
  return merged;
}

/** Later layers win. Objects merge; lists and plain values are replaced. The result shares no object with them. */
export function merge<T extends object>(layers: (T | undefined)[]): T {
  return layers.reduce<Record<string, unknown>>((merged, layer) => mergeInto(merged, layer ?? {}), {}) as T;
}

/** As `merge`, but a value for the whole material also replaces what earlier layers gave its regions. */
export function overlay(layers: (MaterialLook | undefined)[]): MaterialLook {
  const merged: MaterialLook = {};
  for (const layer of layers) {
    if (!layer) continue;
    for (const region of Object.values(merged.regions ?? {})) {
      for (const [set, values] of Object.entries(layer.parameters ?? {})) {
        for (const key of Object.keys(values)) delete region[set]?.[key];
      }
    }
    mergeInto(merged as Record<string, unknown>, layer);
  }
  return merged;
}

/** The look and those that it extends, oldest first. */
export function ancestry(look: Look): Look[] {
  const parent = look.extends ?? 'star-rail';
  return parent === 'none' ? [look] : [...ancestry(builtInLooks[parent]), look];
}

/** Names match whatever their Unicode normalisation. */
export function entryNamed<Entry>(entries: Record<string, Entry> | undefined, name?: string): Entry | undefined {
  const wanted = name?.normalize();
  return Object.entries(entries ?? {}).find(([key]) => key.normalize() === wanted)?.[1];
}

export function switchedOff(entry: MaterialLook | undefined): MaterialLook {
  return {
    techniques: Object.fromEntries(Object.entries(entry?.techniques ?? {}).filter(([, name]) => name === 'off')),
  };
}

/** A look that tunes `postToneMap` and names no curve keeps that curve, whichever the look that it extends has. */
export function sceneOf({ scene, extends: parent }: Look): SceneLook | undefined {
  const tunes = parent !== 'none' && scene?.parameters?.postToneMap !== undefined;
  return tunes ? merge<SceneLook>([{ techniques: { toneMap: 'on' } }, scene]) : scene;
}
