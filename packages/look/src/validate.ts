import { nearestName } from '@celkit/core';
import { type Format, lookFormat } from './format.ts';
import { type Look, lookVersion } from './look.ts';

function fail(path: string, cause: string): never {
  throw new Error(path ? `${path}: ${cause}` : cause);
}

function asObject(value: unknown, path: string): Record<string, unknown> {
  if (typeof value !== 'object' || !value || Array.isArray(value)) fail(path, 'expected an object');
  return value as Record<string, unknown>;
}

function checkChoice(value: unknown, choices: readonly (string | number | boolean)[], path: string): void {
  if (choices.includes(value as string)) return;
  const isName = typeof value === 'string' && typeof choices[0] === 'string';
  const hint = isName ? `. Did you mean "${nearestName(value, choices.map(String))}"?` : '';
  fail(path, `expected one of ${choices.join(', ')}, not ${JSON.stringify(value)}${hint}`);
}

export function checkValue(value: unknown, format: Format, path: string): void {
  switch (format.kind) {
    case 'text':
      if (typeof value !== 'string' && !(format.nullable && value === null)) fail(path, 'expected text');
      if (format.start && !(value as string).startsWith(format.start)) fail(path, `expected "${format.start}…"`);
      break;
    case 'choice':
      checkChoice(value, format.choices, path);
      break;
    case 'parameters':
      format.set.validate(value, path);
      break;
    case 'object':
      for (const [key, field] of Object.entries(asObject(value, path))) {
        const fieldPath = path ? `${path}.${key}` : key;
        if (!Object.hasOwn(format.fields, key)) {
          fail(fieldPath, `unknown key. Did you mean "${nearestName(key, Object.keys(format.fields))}"?`);
        }
        if (field !== undefined) checkValue(field, format.fields[key], fieldPath);
      }
      break;
    case 'dictionary':
      for (const [key, entry] of Object.entries(asObject(value, path))) {
        checkValue(entry, format.entry, `${path}[${JSON.stringify(key)}]`);
      }
      break;
    case 'lights':
      if (!Array.isArray(value) || value.length > format.limit)
        fail(path, `expected a list of at most ${format.limit}`);
      for (const [index, light] of value.entries()) {
        const { type, ...values } = asObject(light, `${path}[${index}]`);
        checkChoice(type, Object.keys(format.types), `${path}[${index}].type`);
        format.types[type as string].validate(values, `${path}[${index}]`);
      }
  }
}

/** Returns the value as a look, or throws an error that names `source`, the path within it, and the cause. */
export function validateLook(value: unknown, source: string): Look {
  try {
    const { version } = asObject(value, '');
    if (version === undefined) fail('version', `missing. A look starts with "version": ${lookVersion}`);
    if (typeof version === 'number' && version > lookVersion) {
      fail('version', `${version} is newer than this release reads (${lookVersion}). Update celkit`);
    }
    checkValue(value, lookFormat, '');
  } catch (error) {
    fail(source, (error as Error).message);
  }
  return value as Look;
}
