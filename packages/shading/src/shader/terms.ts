import { chunks } from './chunks.ts';

/**
 * Declarations such as `float lit = toonBand(…);`, which may use each other in any order. A later one replaces an
 * earlier one of the same name. They are GLSL that also reads as WGSL once types and built-ins are renamed: no `?:`,
 * and no scalar where a built-in wants a vector.
 *
 * - A term is worked out in whichever stage needs it, unless it is marked `varying`: then it is worked out once a vertex.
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
    parsed.set(name, { type, name, code, varying: varying !== undefined });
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

/** A term on one line, with its parameter sets spelt out. Digits after a set's name say which extra light it is. */
export function spelledOut(term: Term): Term {
  const line = term.code
    .trim()
    .replace(/\s+/g, ' ')
    .replace(/(?<=\() | (?=\))/g, '');
  const code = line.replace(/\.\.\.([a-zA-Z]+)(\d*)/g, (_, set: string, light: string, at: number) => {
    const { name, given } = openCall(line.slice(0, at));
    const declaration = new RegExp(`^\\w+ ${name}\\(([^)]*)`, 'm').exec(chunks.get(name)?.glsl ?? '');
    const rest = declaration?.[1].match(/\w+(?=\s*(,|$))/g)?.slice(given);
    if (!rest?.length) throw new Error(`The term ${term.name} gives ...${set} to ${name}, which is no chunk with room`);
    return rest.map((key) => set + key[0].toUpperCase() + key.slice(1) + light).join(', ');
  });
  return { ...term, code };
}

export const namePattern = /(?<![.\w])[a-zA-Z]\w*/g;
