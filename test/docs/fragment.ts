import { chunks, parameterSets } from './library.ts';

/** A GLSL type. It is undefined when a fragment does not show enough to tell. */
type Type = string | undefined;

const sameAsWidestArgument =
  /^(abs|sign|floor|ceil|round|trunc|fract|mod|min|max|clamp|saturate|mix|step|smoothstep|pow|exp2?|log2?|sqrt|inverse[sS]qrt|a?(sin|cos|tan)2?|radians|degrees|normalize|cross|reflect|refract|fwidth|dFd[xy]|dpd[xy]|transpose|inverse)$/;
const otherBuiltIns =
  /^(if|for|while|return|switch|layout|select|any|all|(less|greater)Than\w*|(notE|e)qual|[iub]vec\d|vec\d[iu]|u?int|[iu]32|bool|array|tex(el|ture)\w*)$/;
const typeName = /float|f32|vec[234](?:f|<f32>)?|mat[34](?:x[34](?:f|<f32>))?/.source;

const toGlsl = (name: string): string => (name === 'f32' ? 'float' : /^float|^\w{3}\d/.exec(name)[0]);
const vector = (size: number): string => (size === 1 ? 'float' : `vec${size}`);

const uniforms = parameterSets.flatMap((set) => [...set.glsl.matchAll(/(\w+) (\w+);/g)]);

/** The types that the chunks give to arguments of each name: a fragment's `normal` is taken to be one of theirs. */
const usualTypes = new Map<string, Set<string>>();
for (const { name, type } of [...chunks.values()].flatMap((chunk) => chunk.parameters)) {
  usualTypes.set(name, (usualTypes.get(name) ?? new Set()).add(type));
}

/** Splits at separators that no bracket encloses. */
function split(text: string, separators: string): string[] {
  const parts = [''];
  let depth = 0;
  for (const character of text) {
    depth += '(['.includes(character) ? 1 : ')]'.includes(character) ? -1 : 0;
    if (depth === 0 && separators.includes(character)) parts.push('');
    else parts[parts.length - 1] += character;
  }
  return parts.map((part) => part.trim()).filter(Boolean);
}

/** What lies between the bracket at `open` and its match. */
function enclosed(text: string, open: number): string | undefined {
  let depth = 0;
  for (let at = open; at < text.length; at++) {
    depth += text[at] === '(' ? 1 : text[at] === ')' ? -1 : 0;
    if (depth === 0) return text.slice(open + 1, at);
  }
}

function widest(types: Type[]): Type {
  const vectorType = types.find((type) => type?.startsWith('vec'));
  if (vectorType || types.includes(undefined)) return vectorType;
  return types.find((type) => type.startsWith('mat')) ?? (types.includes('float') ? 'float' : types[0]);
}

function typeOf(expression: string, known: Map<string, Type>): Type {
  const text = expression.trim();
  if (/^-?\d+$/.test(text)) return 'int';
  if (/^-?(\d+\.?\d*|\.\d+)(e-?\d+)?$/.test(text)) return 'float';
  const branches = split(text, '?:');
  if (branches.length > 1) return widest(branches.slice(1).map((branch) => typeOf(branch, known)));
  const terms = split(text, '+-*/');
  if (terms.length > 1 || (terms.length && terms[0] !== text)) return widest(terms.map((term) => typeOf(term, known)));
  const swizzle = /\.([xyzw]{1,4}|[rgba]{1,4})$/.exec(text);
  if (swizzle) return vector(swizzle[1].length);
  const [, name, inner] = /^([\w<>]*)\((.*)\)$/s.exec(text) ?? [];
  if (name === undefined) return known.get(text);
  if (new RegExp(`^(${typeName})$`).test(name)) return toGlsl(name);
  if (/^(dot|length|distance)$/.test(name)) return 'float';
  if (/^(texture(2D|Lod|Grad|Sample|SampleLevel|SampleGrad)?|texelFetch)$/.test(name)) return 'vec4';
  if (name === '' || sameAsWidestArgument.test(name))
    return widest(split(inner, ',').map((part) => typeOf(part, known)));
  return chunks.get(name)?.returns;
}

function checkCall(name: string, given: string[], known: Map<string, Type>, language: string): string[] {
  const { parameters } = chunks.get(name);
  if (given.length !== parameters.length) {
    return [
      `${name} takes ${parameters.length} arguments (${parameters.map((p) => p.name).join(', ')}), not ${given.length}`,
    ];
  }
  return parameters.flatMap((parameter, index) => {
    const argument = given[index];
    const type = typeOf(argument, known);
    const wanted = `${name} takes a ${parameter.type} as ${parameter.name}`;
    // WGSL converts whole numbers, and GLSL ES does not.
    if (type === 'int' && language === 'wgsl' && parameter.type === 'float') return [];
    if (type && type !== parameter.type) return [`${wanted}, but ${argument} is a ${type}`];
    if (!type && usualTypes.get(argument)?.has(parameter.type) === false) return [`${wanted}, not ${argument}`];
    const isMisplaced =
      argument !== parameter.name && given.includes(parameter.name) && parameters.some((p) => p.name === argument);
    if (isMisplaced) return [`${name} takes ${parameter.name} where ${argument} is`];
    if (!type && /^\w+$/.test(argument)) known.set(argument, parameter.type);
    return [];
  });
}

/** Faults in a few lines of GLSL or WGSL whose variables may come from nowhere, so that no compiler can take them. */
export function checkFragment(source: string, language: 'glsl' | 'wgsl'): string[] {
  const code = source.replace(/\/\/.*|\/\*[\s\S]*?\*\/|^\s*#.*|@\w+(\([^)]*\))?/gm, '');
  const own = [...code.matchAll(/^\s*(?!return|else)\w+ (\w+) ?[({]/gm)].map((match) => match[1]);
  const known = new Map<string, Type>(uniforms.map(([, type, name]) => [name, type]));
  const faults = [];
  for (const statement of split(code, ';{}')) {
    for (const [, type, name] of statement.matchAll(new RegExp(`\\b(${typeName}) (\\w+)\\b(?!\\()`, 'g')))
      known.set(name, toGlsl(type));
    for (const [, name, type] of statement.matchAll(new RegExp(`(\\w+): (${typeName})`, 'g')))
      known.set(name, toGlsl(type));
    for (const { 0: opening, 1: name, index } of statement.matchAll(/\b([a-zA-Z_]\w*)\s*\(/g)) {
      const inner = enclosed(statement, index + opening.length - 1);
      const isBuiltIn = sameAsWidestArgument.test(name) || otherBuiltIns.test(name) || typeOf(`${name}()`, known);
      if (inner === undefined) faults.push(`the bracket after ${name} is never closed`);
      else if (own.includes(name)) continue;
      else if (chunks.has(name)) faults.push(...checkCall(name, split(inner, ','), known, language));
      else if (!isBuiltIn) faults.push(`${name} is neither a chunk nor built in`);
    }
    const [, target, value] = /^(?:\w+ )*(\w+)(?:: \S+)? = (.*)$/s.exec(statement) ?? [];
    const type = value && typeOf(value, known);
    if (!type || type === 'int') continue;
    if (!known.has(target)) known.set(target, type);
    else if (known.get(target) !== type) faults.push(`${target} is a ${known.get(target)}, but is given a ${type}`);
  }
  return faults;
}
