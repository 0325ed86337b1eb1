/** A fault of the input, as opposed to one of ours. Its message is a single line for the user. */
export class LoadError extends Error {
  override name = 'LoadError';
}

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

export function checkLimit(count: number, limit: number, what: string): number {
  if (count > limit) fail(`${count.toLocaleString('en')} ${what} are over the limit of ${limit.toLocaleString('en')}`);
  return count;
}

/** `what` is the start of a sentence, such as "a triangle uses vertex". */
export function checkIndex(index: unknown, count: number, what: string): number {
  if (typeof index === 'number' && Number.isInteger(index) && index >= 0 && index < count) return index;
  return fail(`index out of range: ${what} ${typeof index === 'number' ? index : 'with no number'} of ${count}`);
}
