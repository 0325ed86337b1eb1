import type { PrepareOptions, Role } from '@celkit/character';
import { builtInLooks } from './builtIn.ts';
import {
  type Effect,
  type MaterialTechniques,
  materialEffects,
  type SceneTechniques,
  sceneEffects,
} from './effects.ts';
import type { ExtraLight, Look, MaterialLook, ParameterValues } from './look.ts';

/** Every choice is made; `parameters` holds only what differs from the packages' defaults. */
export interface MaterialSettings extends MaterialLook {
  techniques: MaterialTechniques;
  parameters: ParameterValues;
}

export interface SceneSettings {
  techniques: SceneTechniques;
  parameters: ParameterValues;
  lights: ExtraLight[];
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Later layers win. Objects merge; lists and plain values are replaced. */
function merge<T extends object>(layers: (T | undefined)[]): T {
  const merged: Record<string, unknown> = {};
  for (const [key, value] of layers.flatMap((layer) => Object.entries(layer ?? {}))) {
    if (value !== undefined) merged[key] = isRecord(value) ? merge([merged[key] as object, value]) : value;
  }
  return merged as T;
}

/** The look and those that it extends, oldest first. */
function ancestry(look: Look): Look[] {
  const parent = look.extends ?? 'star-rail';
  return parent === 'none' ? [look] : [...ancestry(builtInLooks[parent]), look];
}

function choose<T>(effects: Record<string, Effect>, chosen: Partial<T> | undefined, off: readonly string[]): T {
  const entries = Object.entries(effects).map(([name, effect]) => {
    const disabled = effect.package !== undefined && off.includes(effect.package);
    return [name, disabled ? 'off' : (chosen?.[name as keyof T] ?? Object.keys(effect.techniques)[0])];
  });
  return Object.fromEntries(entries);
}

/** The look's entry for a material. Names match whatever their Unicode normalisation. */
function materialEntry(look: Look, name: string): (MaterialLook & { role?: Role }) | undefined {
  const wanted = name.normalize();
  return Object.entries(look.materials ?? {}).find(([key]) => key.normalize() === wanted)?.[1];
}

function switchedOff(entry: MaterialLook | undefined): MaterialLook {
  return {
    techniques: Object.fromEntries(Object.entries(entry?.techniques ?? {}).filter(([, name]) => name === 'off')),
  };
}

/**
 * What a look says for a material, or for a role or the defaults alone when the rest is left out.
 * `off` names packages whose effects are switched off.
 */
export function resolveMaterial(look: Look, role?: Role, name?: string, off: readonly string[] = []): MaterialSettings {
  const layers: (MaterialLook | undefined)[] = [];
  let forRole: MaterialLook | undefined;
  for (const layer of ancestry(look)) {
    // New defaults override the extended look, but do not switch on what it keeps off a role, like outlines on eyes.
    layers.push(layer.defaults, switchedOff(forRole));
    forRole = role && layer.roles?.[role];
    layers.push(forRole, name === undefined ? undefined : materialEntry(layer, name));
  }
  const merged = merge(layers);
  return {
    ...merged,
    techniques: choose(materialEffects, merged.techniques, off),
    parameters: merged.parameters ?? {},
  };
}

export function resolveScene(look: Look, off: readonly string[] = []): SceneSettings {
  const merged = merge(ancestry(look).map(({ scene }) => scene));
  const techniques = choose<SceneTechniques>(sceneEffects, merged.techniques, off);
  const lights = techniques.extraLights === 'on' ? (merged.lights ?? []) : [];
  return { techniques, parameters: merged.parameters ?? {}, lights };
}

/** The user's corrections of roles, by material name, for preparation. */
export function lookRoles(look: Look): Record<string, Role> {
  return Object.fromEntries(
    Object.entries(look.materials ?? {}).flatMap(([name, { role }]) => (role ? [[name, role]] : [])),
  );
}

/** All that a look tells preparation. A change in it calls for preparing the character again. */
export function lookCorrections(look: Look): Pick<PrepareOptions, 'roles' | 'parts'> {
  const stated = Object.entries(look.parts ?? {}).filter(([, { role, hidden }]) => role || hidden !== undefined);
  return {
    roles: lookRoles(look),
    parts: Object.fromEntries(stated.map(([name, { role, hidden }]) => [name, { role, hidden }])),
  };
}

/** The image files that a look names, for loading. */
export function lookFiles(look: Look): string[] {
  const entries = [look.defaults, ...Object.values(look.roles ?? {}), ...Object.values(look.materials ?? {})];
  return [
    ...new Set(entries.flatMap((entry) => Object.values(entry?.maps ?? {})).filter((file) => typeof file === 'string')),
  ];
}
