import { type Role, roles } from '@celkit/character';
import { type Color, encodeSrgb, linearColor } from '@celkit/core';
import {
  type Look,
  type ParameterValue,
  parameterSets,
  resolveMaterial,
  resolveScene,
  sceneEffects,
} from '@celkit/look';
import { type Path, valueAt, withValue } from '../state/lookEdits.ts';
import { clamp, rounded } from '../state/numbers.ts';
import { hexOf } from '../ui/color.ts';
import { rampSlots } from './idle.ts';
import { parameterNamed } from './probe.ts';

const sceneSets = parameterSets(sceneEffects);

/** A parameter of the whole look, or of some of its roles. Its value is that of the `lead` role. */
export interface Knob {
  /** `set.key`. */
  name: string;
  lead: Role;
  roles?: Role[];
}

export function isOfScene(name: string): boolean {
  return name.split('.')[0] in sceneSets;
}

export function readKnob(look: Look, { name, lead }: Knob): ParameterValue {
  const [set, key] = name.split('.');
  const { parameters } = isOfScene(name) ? resolveScene(look) : resolveMaterial(look, lead);
  return parameters[set]?.[key] ?? parameterNamed(name).default;
}

function entriesOf({ name, roles: some }: Knob): Path[] {
  if (isOfScene(name)) return [['scene']];
  return [...(some ? [] : [['defaults']]), ...(some ?? roles).map((role) => ['roles', role])];
}

/** The values that go with one: a shadow colour is one colour under any light, and not the model's own. */
function valuesFor(name: string, value: ParameterValue | undefined): [string, unknown][] {
  if (name !== 'shade.warmColor') return [[name, value]];
  const paler = value && hexOf(linearColor(value as Color).map((channel) => encodeSrgb((channel + 1) / 2)));
  return Object.entries({
    [name]: value,
    'shade.coolColor': value,
    'shade.edgeColor': paler,
    'shade.modelShare': value && 0,
  });
}

/** Takes the model's painted ramps off the knob's roles, so that its colour shows; or puts them back. */
export function withRamps(look: Look, knob: Knob, painted: boolean): Look {
  const paths = entriesOf(knob).flatMap((entry) => rampSlots.map((slot) => [...entry, 'maps', slot]));
  const changing = painted ? paths.filter((path) => valueAt(look, path) === null) : paths;
  return changing.reduce((edited, path) => withValue(edited, path, painted ? undefined : null), look);
}

export function isKnobEdited(look: Look, knob: Knob): boolean {
  return entriesOf(knob).some(
    (entry) => valueAt(look, [...entry, 'parameters', ...knob.name.split('.')]) !== undefined,
  );
}

/** Roles that differ in the built-in look stay in proportion, as a face's finer line does. `undefined` resets. */
export function turnKnob(look: Look, knob: Knob, value: ParameterValue | undefined): Look {
  const { min, max } = parameterNamed(knob.name);
  const inherited: Look = look.extends === 'none' ? look : { version: look.version, extends: look.extends };
  const usual = readKnob(inherited, knob) as number;
  const forRole = (role: Role): ParameterValue | undefined => {
    const own = readKnob(inherited, { ...knob, lead: role }) as number;
    if (typeof value !== 'number' || own === usual) return knob.roles && value;
    return rounded(clamp(min < 0 || !usual ? value + own - usual : (value * own) / usual, min, max), 5);
  };
  let turned = look;
  for (const entry of entriesOf(knob)) {
    for (const [name, each] of valuesFor(knob.name, entry[0] === 'roles' ? forRole(entry[1] as Role) : value)) {
      turned = withValue(turned, [...entry, 'parameters', ...name.split('.')], each);
    }
  }
  return turned;
}
