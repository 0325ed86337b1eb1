import { roles } from '@celkit/character';
import { nearestName, type Parameter, type ParameterSet } from '@celkit/core';
import type { ParameterValue, ParameterValues } from '@celkit/look';
import { Color, LinearSRGBColorSpace, SRGBColorSpace } from 'three';
import type { CelPart, Scope } from './types.ts';

interface Entry {
  scope: Scope;
  /** Absent for a reset. */
  stated?: { set: string; key: string; value: ParameterValue };
}

const scopeKeys = ['role', 'material', 'part'] as const;

/** Text that is equal for equal scopes, and empty for the whole character. Throws for a bad one. */
export function scopeText(scope: Scope): string {
  for (const key in scope) {
    if (!scopeKeys.includes(key as never))
      throw new Error(`"${key}" is not a scope. Choose from ${scopeKeys.join(', ')}`);
  }
  if (scope.role !== undefined && !roles.includes(scope.role))
    throw new Error(`"${scope.role}" is not a role. Choose from ${roles.join(', ')}`);
  return scopeKeys.flatMap((key) => (scope[key] === undefined ? [] : `${key} "${scope[key]}"`)).join(' and ');
}

export function isInScope({ role, material, part }: Scope, facts: CelPart): boolean {
  const matches = (wanted: string | undefined, name: string): boolean =>
    wanted === undefined || wanted === name || wanted.normalize() === name.normalize();
  return matches(role, facts.role) && matches(material, facts.material) && matches(part, facts.name);
}

/** What three's own `Color.setStyle` knows. It only logs the rest. */
const isStyle = (text: string): boolean =>
  /^(#([\da-f]{3}){1,2}|(rgb|hsl)a?\([\d\s.,%]+\))$/i.test(text) || Object.hasOwn(Color.NAMES, text.toLowerCase());

const color = /* @__PURE__ */ new Color();

/** As a look would hold it. What is not understood is left for validation to name. */
function storable(given: unknown, parameter: Parameter | undefined): unknown {
  const isColor =
    (given as Color)?.isColor ||
    (Number.isInteger(given) && (given as number) >= 0 && (given as number) <= 0xffffff) ||
    (typeof given === 'string' && isStyle(given) && !/^#.{6}$/.test(given));
  if (parameter?.type === 'color' && isColor) {
    color.set(given as Color).getRGB(color, parameter.space === 'srgb' ? SRGBColorSpace : LinearSRGBColorSpace);
    // Rounding can leave white a hair above or below 1.
    return color.toArray().map((channel) => (Math.abs(channel - 1) < 1e-6 ? 1 : channel));
  }
  if (typeof given !== 'object' || !given) return given;
  return (given as Color).toArray?.() ?? ('length' in given ? Array.from(given as number[]) : given);
}

/** What `cel.set` has been given. A later value replaces an earlier one, whichever has the wider scope. */
export class Values {
  version = 0;
  /** The version at which each set last changed. */
  readonly changes = new Map<string, number>();
  /** Every scope that has been used, apart from the whole. */
  readonly scopes = new Map<string, Scope>();
  private readonly log = new Map<string, Entry>();

  constructor(private readonly sets: Readonly<Record<string, ParameterSet>>) {}

  setNamed(name: string): ParameterSet {
    if (Object.hasOwn(this.sets, name)) return this.sets[name];
    throw new Error(`${name}: no such parameter set. Did you mean "${nearestName(name, Object.keys(this.sets))}"?`);
  }

  /** It changes nothing if it throws. */
  set(given: object, scope: Scope): void {
    const text = scopeText(scope);
    const checked = Object.entries(given).flatMap(([name, values]) => {
      const set = this.setNamed(name);
      if (values === undefined) return [];
      if (typeof values !== 'object' || !values) set.validate(values);
      const stated = Object.entries(values).map(([key, value]) => [key, storable(value, set.schema[key])] as const);
      set.validate(Object.fromEntries(stated));
      return stated.flatMap(([key, value]) =>
        value === undefined ? [] : { set: name, key, value: value as ParameterValue },
      );
    });
    this.version++;
    for (const stated of checked) {
      this.append(`${text} ${stated.set}.${stated.key}`, text, { scope: { ...scope }, stated });
      this.changes.set(stated.set, this.version);
    }
  }

  reset(scope: Scope): void {
    const text = scopeText(scope);
    if (text) this.append(text, text, { scope: { ...scope } });
    else this.log.clear();
    this.version++;
    for (const set of this.changes.keys()) this.changes.set(set, this.version);
  }

  /** Those in force on a part, or without one, those given to the whole. */
  of(part?: CelPart): ParameterValues {
    let values: ParameterValues = {};
    for (const { scope, stated } of this.log.values()) {
      if (part ? !isInScope(scope, part) : scopeText(scope)) continue;
      if (!stated) values = {};
      else values[stated.set] = { ...values[stated.set], [stated.key]: stated.value };
    }
    return values;
  }

  /** Whether a value of this key, anywhere, passes the test. */
  some(set: string, key: string, test: (value: ParameterValue) => boolean): boolean {
    if (!this.changes.has(set)) return false;
    return [...this.log.values()].some(({ stated }) => stated?.set === set && stated.key === key && test(stated.value));
  }

  private append(key: string, text: string, entry: Entry): void {
    this.log.delete(key);
    this.log.set(key, entry);
    if (text) this.scopes.set(text, entry.scope);
  }
}
