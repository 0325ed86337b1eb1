import type { Gltf } from './gltf.ts';

const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g;

/** Tools keep 64-bit ids in extras, which JSON.parse rounds. */
export function findLongIntegers(text: string): string[] {
  if (!/[:,[]\s*-?\d{16}/.test(text)) return [];
  const tokens = text.match(STRING_OR_NUMBER) ?? [];
  return tokens.filter((token) => /^-?\d{16,}$/.test(token) && !Number.isSafeInteger(Number(token)));
}

export function encodeJson({ json, longIntegers }: Pick<Gltf, 'json' | 'longIntegers'>, indent?: number): Uint8Array {
  // JSON.stringify drops the sign of -0, so it passes through as a string that no file will hold.
  const marker = `-0 ${Math.random()}`;
  const marked = JSON.stringify(json, (_, value) => (Object.is(value, -0) ? marker : value), indent);
  let text = marked.replaceAll(`"${marker}"`, '-0.0');
  if (longIntegers?.length) {
    // Neighbouring ids round to one double, so each double has a queue of spellings.
    const spellings = new Map<string, string[]>();
    for (const token of longIntegers.toReversed()) {
      const rounded = String(Number(token));
      const queue = spellings.get(rounded) ?? [];
      queue.push(token);
      spellings.set(rounded, queue);
    }
    text = text.replace(STRING_OR_NUMBER, (token) => spellings.get(token)?.pop() ?? token);
  }
  return new TextEncoder().encode(text);
}
