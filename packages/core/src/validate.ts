import { isHexColor } from './color.ts';
import { nearestName } from './nearestName.ts';
import { componentCounts, type Parameter, type Schema } from './schema.ts';

function inRange(value: unknown, { min, max }: Parameter): boolean {
  return typeof value === 'number' && value >= min && value <= max;
}

function isValid(value: unknown, parameter: Parameter): boolean {
  if (parameter.type === 'float') return inRange(value, parameter);
  if (typeof value === 'string') return parameter.type === 'color' && isHexColor(value);
  const list = value as ArrayLike<unknown> | null;
  if (list?.length !== componentCounts[parameter.type]) return false;
  for (let index = 0; index < list.length; index++) if (!inRange(list[index], parameter)) return false;
  return true;
}

function expectation({ type, min, max }: Parameter): string {
  const numbers = type === 'float' ? 'a number' : `${componentCounts[type]} numbers`;
  return `${type === 'color' ? '"#rrggbb" or ' : ''}${numbers} from ${min} to ${max}`;
}

export function expectObject(values: unknown, path: string): asserts values is object {
  if (typeof values !== 'object' || !values || Array.isArray(values)) throw new Error(`${path}: expected an object`);
}

export function expectKey(known: object, key: string, path: string): void {
  if (Object.hasOwn(known, key)) return;
  throw new Error(`${path}.${key}: unknown key. Did you mean "${nearestName(key, Object.keys(known))}"?`);
}

/** Throws at the first unknown key or bad value. Valid values cost no allocation. */
export function validateValues(schema: Schema, values: unknown, path: string): void {
  expectObject(values, path);
  for (const key in values) {
    expectKey(schema, key, path);
    const value = (values as Record<string, unknown>)[key];
    if (value !== undefined && !isValid(value, schema[key])) {
      const found = typeof value === 'number' ? value : JSON.stringify(value);
      throw new Error(`${path}.${key}: expected ${expectation(schema[key])}, not ${found}`);
    }
  }
}
