import { type Chunk, chunks } from './chunks.ts';
import { readSignatures } from './signature.ts';

/**
 * Declarations such as `float lit = toonBand(…);`, which may use each other in any order. A later one replaces an
 * earlier one of the same name. They are GLSL that also reads as WGSL once types and built-ins are renamed: no `?:`,
 * and no scalar where a built-in wants a vector.
 *
 * - A term is worked out in whichever stage needs it, unless it is marked `varying`: then it is worked out once a vertex.
 * - A term that names itself means its earlier self, and is left out where there is none.
 * - `...toonBand` stands for the rest of a chunk's arguments, taken by name from that parameter set.
 */
export type Terms = string;

export interface Term {
  type: string;
  name: string;
  code: string;
  varying: boolean;
}

export function parseTerms(terms: Terms): Map<string, Term> {
  const parsed = new Map<string, Term>();
  for (const text of terms.replace(/\/\/.*/g, '').split(';')) {
    if (!text.trim()) continue;
    const [, varying, type, name, code] = /^\s*(varying )?(\w+) (\w+) =\s*(.+)/s.exec(text) ?? [];
    if (!name) throw new Error(`"${text.trim()}" is not a term`);
    const before = `${name}Before${parsed.size}`;
    const own = code.replace(namePattern, (word) => (word === name ? before : word));
    const earlier = parsed.get(name);
    if (own !== code && !earlier) continue;
    if (own !== code && earlier) parsed.set(before, { ...earlier, name: before });
    parsed.set(name, { type, name, code: own, varying: varying !== undefined });
  }
  return parsed;
}

/** The function whose arguments `before` ends among, and how many of them are complete. */
function openCall(before: string): { name: string; given: number } {
  let given = 0;
  let at = before.length;
  for (let depth = 1; depth > 0 && at > 0; ) {
    const character = before[--at];
    if (character === ',' && depth === 1) given++;
    depth += Number(character === ')') - Number(character === '(');
  }
  return { name: /\w*$/.exec(before.slice(0, at))?.[0] ?? '', given };
}

const argumentNames = new WeakMap<Chunk, string[] | undefined>();

function argumentsOf(name: string): string[] | undefined {
  const chunk = chunks.get(name);
  if (chunk && !argumentNames.has(chunk)) {
    const signature = readSignatures(chunk.glsl, 'glsl').find((own) => own.name === name);
    argumentNames.set(
      chunk,
      signature?.arguments.map((argument) => argument.name),
    );
  }
  return chunk && argumentNames.get(chunk);
}

/** A term on one line, with its parameter sets spelt out. Digits after a set's name say which extra light it is. */
export function spelledOut(term: Term): Term {
  const line = term.code
    .trim()
    .replace(/\s+/g, ' ')
    .replace(/(?<=\() | (?=\))/g, '');
  const code = line.replace(/\.\.\.([a-zA-Z]+)(\d*)/g, (_, set: string, light: string, at: number) => {
    const { name, given } = openCall(line.slice(0, at));
    const rest = argumentsOf(name)?.slice(given);
    if (!rest?.length) throw new Error(`The term ${term.name} gives ...${set} to ${name}, which is no chunk with room`);
    return rest.map((key) => set + key[0].toUpperCase() + key.slice(1) + light).join(', ');
  });
  return { ...term, code };
}

export const namePattern = /(?<![.\w])[a-zA-Z]\w*/g;
