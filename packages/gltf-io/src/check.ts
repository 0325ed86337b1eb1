export const limits = {
  /** In one primitive. */
  triangles: 20_000_000,
  /** In one accessor: enough for the most triangles, unindexed. */
  elements: 60_000_000,
  /** Of one decoded accessor or buffer view. */
  bytes: 1_000_000_000,
} as const;

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function show(value: unknown): string {
  return (JSON.stringify(value) ?? 'nothing').slice(0, 40);
}

export function wholeNumber(value: unknown, what: string, max = Number.MAX_SAFE_INTEGER): number {
  if (typeof value !== 'number' || !Number.isInteger(value) || value < 0) {
    throw new Error(`${what} should be a whole number, but is ${show(value)}`);
  }
  if (value > max) throw new Error(`${what} is ${value}, above the limit of ${max}`);
  return value;
}

/** `list[index]`, or an error such as "accessor 7 does not exist". */
export function itemAt<T>(list: readonly T[] | undefined, index: unknown, kind: string): T {
  const item = Array.isArray(list) && typeof index === 'number' ? list[index] : undefined;
  if (item === undefined || item === null) throw new Error(`${kind} ${show(index)} does not exist`);
  return item;
}

/** An optional list of objects, checked to be one. */
export function listOf<T>(list: T[] | undefined, what: string): T[] {
  if (list === undefined || list === null) return [];
  if (!Array.isArray(list) || !list.every(isObject)) throw new Error(`${what} should be a list of objects`);
  return list;
}

export function sliceWithin(bytes: Uint8Array, offset: unknown, length: unknown, what: string): Uint8Array {
  const start = wholeNumber(offset ?? 0, `the byteOffset of ${what}`);
  const end = start + wholeNumber(length, `the byteLength of ${what}`);
  if (end > bytes.length) throw new Error(`${what} ends at byte ${end}, but its data has only ${bytes.length}`);
  return bytes.subarray(start, end);
}
