import { type Format, lookFormat } from './format.ts';
import { type Look, lookVersion } from './look.ts';
import { checkValue, validateLook } from './validate.ts';

const mostNamed = 5;

/** The value less whatever is invalid in it. The paths of what goes are added to `lost`. */
function prune(value: unknown, format: Format, path: string, lost: string[]): unknown {
  try {
    checkValue(value, format, path);
    return value;
  } catch {
    const isObject = typeof value === 'object' && value !== null && !Array.isArray(value);
    if (!isObject || !['object', 'dictionary', 'parameters'].includes(format.kind)) return void lost.push(path);
    const kept = Object.entries(value).flatMap(([key, child]) => {
      const childPath = path ? `${path}.${key}` : key;
      const childFormat =
        format.kind === 'dictionary'
          ? format.entry
          : format.kind === 'object' && Object.hasOwn(format.fields, key) && format.fields[key];
      if (childFormat) return [[key, prune(child, childFormat, childPath, lost)]];
      try {
        checkValue({ [key]: child }, format, path);
        return [[key, child]];
      } catch {
        lost.push(childPath);
        return [];
      }
    });
    return Object.fromEntries(kept.filter(([, child]) => child !== undefined));
  }
}

/** What this release can use of the look inside a model, which a later release may have written. */
export function salvageLook(value: unknown, warn: (warning: string) => void): Look | undefined {
  if (value === undefined) return undefined;
  const lost: string[] = [];
  const look = (value as Look | null)?.version === lookVersion ? prune(value, lookFormat, '', lost) : value;
  try {
    validateLook(look, 'Its look is left out');
  } catch (error) {
    warn((error as Error).message);
    return undefined;
  }
  if (lost.length) {
    const more = lost.length > mostNamed ? ` and ${lost.length - mostNamed} more` : '';
    const names = lost.slice(0, mostNamed).map((path) => JSON.stringify(path.slice(0, 200)));
    warn(`Its look may be from a later release. This one ignores ${names.join(', ')}${more}`);
  }
  return look as Look;
}
