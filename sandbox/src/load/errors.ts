/** A fault of the input, as opposed to one of ours. Its message is a single line for the user. */
export class LoadError extends Error {
  override name = 'LoadError';
}

/** Unlike damage, this is never passed over. */
class LimitError extends LoadError {}

export function fail(cause: string): never {
  throw new LoadError(cause);
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Keeps a name from a file from breaking a line or steering a terminal. */
export function printable(text: string, maxLength = 200): string {
  const shortened = text.length > maxLength ? `${text.slice(0, maxLength)}…` : text;
  return shortened.replace(/[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu, ' ');
}

export function quote(name: string): string {
  return `"${printable(name)}"`;
}

/** Puts the file's name in front of whatever goes wrong in `work`. */
export async function namingFile<T>(fileName: string, work: () => T | Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (cause) {
    throw new LoadError(`${printable(fileName)}: ${printable(messageOf(cause), 600)}`, { cause });
  }
}

export function checkLimit(count: number, limit: number, what: string, when = ''): number {
  if (!(count > limit)) return count;
  const [asked, allowed] = [Math.ceil(count), limit].map((number) => number.toLocaleString('en'));
  throw new LimitError(`${asked} ${what} are over the limit of ${allowed}${when}`);
}

/** `what` is the start of a sentence, such as "a triangle uses vertex". */
export function checkIndex(index: unknown, count: number, what: string): number {
  if (typeof index === 'number' && Number.isInteger(index) && index >= 0 && index < count) return index;
  return fail(`index out of range: ${what} ${typeof index === 'number' ? index : 'with no number'} of ${count}`);
}

/** Where a loader reports what it passed over. */
export interface Warnings {
  readonly warnings: string[];
  warn(warning: string): void;
}

/** One fault can repeat thousands of times. */
const maxWarnings = 40;

export function warnOfDamage(log: Warnings, what: string, cause: string): void {
  const full = log.warnings.length >= maxWarnings;
  log.warn(full ? 'Further damage is passed over' : `${what} is left out: ${printable(cause, 600)}`);
}

/** Reads something that the mesh can do without. If that is damaged, it gives a warning and nothing. */
export function forgiving<T>(log: Warnings, what: string, read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    // Any other kind of error is a fault of ours.
    if (error instanceof LimitError || !['Error', 'LoadError'].includes((error as Error).name)) throw error;
    warnOfDamage(log, what, messageOf(error));
    return undefined;
  }
}
