import { guessDecoder } from '../input/legacyText.ts';

export type Numbers = Float64Array | Float32Array | Int32Array | Uint8Array;

/** An id too long for a double is a string. An array is a function, so that only those in use are unpacked. */
export type Value = number | string | Uint8Array | (() => Numbers);

/** What binary and text files both consist of. */
export interface FbxRecord {
  name: string;
  values: Value[];
  children: FbxRecord[];
}

export interface FbxFile {
  /** Such as 7400 for 7.4. */
  version: number;
  root: FbxRecord;
}

/** Real files nest six deep. */
export const maxDepth = 32;

export function childOf(record: FbxRecord | undefined, name: string): FbxRecord | undefined {
  return record?.children.find((child) => child.name === name);
}

export function childrenOf(record: FbxRecord | undefined, name: string): FbxRecord[] {
  return record?.children.filter((child) => child.name === name) ?? [];
}

export function textIn(record: FbxRecord | undefined, name: string): string {
  const value = childOf(record, name)?.values[0];
  return typeof value === 'string' ? value : '';
}

export function finiteOr(value: Value | undefined, fallback: number): number {
  return typeof value === 'number' && Math.abs(value) < 1e18 ? value : fallback;
}

/** Empty if there is no such child. Version 6 writes an array as a long list of values. */
export function numbersIn(record: FbxRecord | undefined, name: string): Numbers {
  const child = childOf(record, name);
  if (!child) return new Float64Array(0);
  const [first] = child.values;
  if (typeof first === 'function') return first();
  const numbers = Float64Array.from(child.values, (value) => finiteOr(value, 0));
  child.values = [() => numbers];
  return numbers;
}

const utf8 = new TextDecoder();

/** Older exporters write names in the system's encoding. */
export function decodeText(bytes: Uint8Array, start: number, end: number): string {
  if (end - start <= 32) {
    // Most strings are short keywords, for which a decoder costs more than it saves.
    let text = '';
    let at = start;
    for (; at < end && bytes[at] < 0x80; at++) text += String.fromCharCode(bytes[at]);
    if (at === end) return text;
  }
  const field = bytes.subarray(start, end);
  const text = utf8.decode(field);
  return field.length < 1024 && text.includes('\ufffd') ? guessDecoder([field])(field) : text;
}
