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

/** A shade that a user's look states is drawn as stated, and not fitted to the painted colour as a built-in one is. */
export function withStatedShade<Entry extends MaterialLook>(entry: Entry): Entry {
  const { parameters } = entry;
  const tones = Object.keys({ ...parameters?.toonLayers, ...parameters?.toonThreeTone });
  if (Object.keys(parameters?.shade ?? {}).length === 0 && !tones.some((key) => key.endsWith('Color'))) return entry;
  return { ...entry, parameters: { ...parameters, localShade: { amount: 0, ...parameters?.localShade } } };
}

/** A line that a user's look gives to one material is drawn, even where the model's file has none. */
function withStatedLine<Entry extends MaterialLook>(entry: Entry): Entry {
  const { techniques, parameters = {} } = entry;
  const statesWidth = Object.entries(parameters).some(
    ([set, values]) => set.startsWith('outline') && 'width' in values,
  );
  const statesLine = statesWidth || (techniques?.hull ?? 'off') !== 'off';
  return statesLine ? { ...entry, techniques: { lineWidths: 'look', ...techniques } } : entry;
}

function asLayer(look: Look): Look {
  const layer = { ...look, ...(look.defaults && { defaults: withStatedShade(look.defaults) }) };
  for (const group of ['roles', 'materials', 'parts'] as const) {
    const entries = Object.entries<MaterialLook>(look[group] ?? {}).map(([name, entry]) => [
      name,
      withStatedShade(group === 'roles' ? entry : withStatedLine(entry)),
    ]);
    if (entries.length > 0) layer[group] = Object.fromEntries(entries);
  }
  return layer;
}

/** The look and those that it extends, oldest first. */
export function ancestry(look: Look): Look[] {
  const parent = look.extends ?? 'star-rail';
  return parent === 'none' ? [look] : [...ancestry(builtInLooks[parent]), asLayer(look)];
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
