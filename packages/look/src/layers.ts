import { builtInLooks } from './builtIn.ts';
import type { Look, MaterialLook, SceneLook } from './look.ts';

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Later layers win. Objects merge; lists and plain values are replaced. The result shares no object with them. */
export function merge<T extends object>(layers: (T | undefined)[]): T {
  const merged: Record<string, unknown> = {};
  for (const [key, value] of layers.flatMap((layer) => Object.entries(layer ?? {}))) {
    if (value !== undefined) merged[key] = isRecord(value) ? merge([merged[key] as object, value]) : value;
  }
  return merged as T;
}

/** As `merge`, but a value for the whole material also replaces what earlier layers gave its regions. */
export function overlay(layers: (MaterialLook | undefined)[]): MaterialLook {
  let merged: MaterialLook = {};
  for (const layer of layers) {
    if (!layer) continue;
    for (const region of Object.values(merged.regions ?? {})) {
      for (const [set, values] of Object.entries(layer.parameters ?? {})) {
        for (const key of Object.keys(values)) delete region[set]?.[key];
      }
    }
    merged = merge([merged, layer]);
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
