import type { PrepareOptions, Role } from '@celkit/character';
import {
  type Effect,
  type MaterialTechniques,
  materialEffects,
  type SceneTechniques,
  sceneEffects,
} from './effects.ts';
import { ancestry, entryNamed, merge, overlay, sceneOf, switchedOff } from './layers.ts';
import type { ExtraLight, Look, MaterialLook, ParameterValues } from './look.ts';

/** Every choice is made; `parameters` holds only what differs from the packages' defaults. */
export interface MaterialSettings extends MaterialLook {
  hidden?: boolean;
  techniques: MaterialTechniques;
  parameters: ParameterValues;
}

export interface SceneSettings {
  techniques: SceneTechniques;
  parameters: ParameterValues;
  lights: ExtraLight[];
}

function choose<T>(effects: Record<string, Effect>, chosen: Partial<T> | undefined, off: readonly string[]): T {
  const entries = Object.entries(effects).map(([name, effect]) => {
    const disabled = effect.package !== undefined && off.includes(effect.package);
    return [name, disabled ? 'off' : (chosen?.[name as keyof T] ?? Object.keys(effect.techniques)[0])];
  });
  return Object.fromEntries(entries);
}

/** What is known of a part beyond its role and its material's name. */
export interface PartFacts {
  name?: string;
  /** The model's own values. They lie over the built-in look's, and under all that a user's look adds to that. */
  tuning?: MaterialLook;
}

/** Tuning switches nothing on that the look keeps off, and replaces no technique whose values the user has set. */
function applicableTuning(tuning: MaterialLook, under: MaterialLook, over: MaterialLook): MaterialLook {
  const techniques = Object.entries(tuning.techniques ?? {}).filter(([key, wanted]) => {
    const effect: Effect = materialEffects[key as keyof MaterialTechniques];
    const current = under.techniques?.[key as keyof MaterialTechniques] ?? Object.keys(effect.techniques)[0];
    const kept = effect.techniques[wanted].parameters;
    const isTuned = effect.techniques[current].parameters.some(
      (set) => over.parameters?.[set.name] && !kept.includes(set),
    );
    return current !== 'off' && !isTuned;
  });
  return { ...tuning, techniques: Object.fromEntries(techniques) };
}

/** What tuning says of how the maps are laid out. It is no matter of taste, so it lies under every look. */
function mapReading({ techniques: { regions, atlas } = {}, parameters }: MaterialLook): MaterialLook {
  return { techniques: { regions, atlas }, ...(parameters?.atlas && { parameters: { atlas: parameters.atlas } }) };
}

/**
 * What a look says for a part, or for a material, a role or the defaults alone when the rest is left out.
 * `off` names packages whose effects are switched off.
 */
export function resolveMaterial(
  look: Look,
  role?: Role,
  name?: string,
  off: readonly string[] = [],
  part: PartFacts = {},
): MaterialSettings {
  const layers: (MaterialLook | undefined)[] = [];
  let forRole: MaterialLook | undefined;
  for (const layer of ancestry(look)) {
    // New defaults override the extended look, but do not switch on what it keeps off a role, like outlines on eyes.
    layers.push(layer.defaults, switchedOff(forRole));
    forRole = role && layer.roles?.[role];
    layers.push(forRole, entryNamed(layer.materials, name), entryNamed(layer.parts, part.name));
  }
  const reading = part.tuning && mapReading(part.tuning);
  let merged = overlay([reading, ...layers]);
  if (part.tuning && merged.techniques?.tuning === 'on') {
    const [under, over] = [[reading, ...layers.slice(0, 3)], layers.slice(3)];
    merged = overlay([...under, applicableTuning(part.tuning, overlay(under), overlay(over)), ...over]);
  }
  return {
    ...merged,
    techniques: choose(materialEffects, merged.techniques, off),
    parameters: merged.parameters ?? {},
  };
}

export function resolveScene(look: Look, off: readonly string[] = []): SceneSettings {
  const merged = merge(ancestry(look).map(sceneOf));
  const techniques = choose<SceneTechniques>(sceneEffects, merged.techniques, off);
  const lights = techniques.extraLights === 'on' ? (merged.lights ?? []).map((light) => ({ ...light })) : [];
  return { techniques, parameters: merged.parameters ?? {}, lights };
}

/** The user's corrections of roles, by material name, for preparation. */
export function lookRoles(look: Look): Record<string, Role> {
  return Object.fromEntries(
    Object.entries(look.materials ?? {}).flatMap(([name, { role }]) => (role ? [[name, role]] : [])),
  );
}

/** All that a look tells preparation. A change in it calls for preparing the character again. */
export function lookCorrections(look: Look): Pick<PrepareOptions, 'roles' | 'parts' | 'game'> {
  const stated = Object.entries(look.parts ?? {}).filter(([, { role, hidden }]) => role || hidden !== undefined);
  return {
    ...(look.game && { game: look.game }),
    roles: lookRoles(look),
    parts: Object.fromEntries(stated.map(([name, { role, hidden }]) => [name, { role, hidden }])),
  };
}

/** For `PrepareOptions.lookSettles`. */
export function lookSettles(look: Look): string[] {
  const based = Object.entries(look.materials ?? {}).filter(([, { maps }]) => maps?.base !== undefined);
  return [...based.map(([name]) => name), ...lookFiles(look)];
}

/** The image files that a look names and does not carry, for loading. */
export function lookFiles({ defaults, roles, materials, parts, images = {} }: Look): string[] {
  const entries = [defaults, ...[roles, materials, parts].flatMap((group) => Object.values(group ?? {}))];
  const named = entries.flatMap((entry) => Object.values(entry?.maps ?? {})).filter((file) => typeof file === 'string');
  return [...new Set(named)].filter((file) => !Object.hasOwn(images, file));
}
