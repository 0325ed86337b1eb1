import { nearestName, type ParameterSet } from '@celkit/core';
import { type Language, readSignatures, type Signature, topLevel, withoutComments } from '../shader/signature.ts';

/** The type of the value at each point where an effect can be. */
export const effectPoints = { position: 'vec3', base: 'vec3', lit: 'float', radiance: 'vec3', alpha: 'float' };

/** What an effect's arguments can be named, beside its parameters. */
export const effectInputs = {
  time: 'float',
  worldPosition: 'vec3',
  worldNormal: 'vec3',
  restPosition: 'vec3',
  uv: 'vec2',
  toEye: 'vec3',
  toLight: 'vec3',
};

/** A user's function, and where it goes. */
export interface UserEffect {
  at: keyof typeof effectPoints;
  parameters?: ParameterSet;
  glsl?: string;
  wgsl?: string;
}

/** An effect in one language, whose arguments are known to bind. */
export interface CheckedEffect extends Pick<UserEffect, 'at' | 'parameters'> {
  /** How errors name it. */
  label: string;
  main: Signature;
  /** The user's text, line for line, with a prefix on each name that it declares. */
  text: string;
  prefix: string;
}

/** glslify's export, or else the function that no other calls. */
function findMain(text: string, signatures: Signature[]): Signature | undefined {
  const code = withoutComments(text);
  const exported = /#pragma glslify: *export\((\w+)\)/.exec(code)?.[1];
  const isUncalled = ({ name }: Signature): boolean => code.split(new RegExp(`\\b${name}\\s*\\(`)).length === 2;
  return signatures.find(({ name }) => name === exported) ?? signatures.findLast(isUncalled) ?? signatures.at(-1);
}

/** No name of a user's can then clash with a term, a chunk, the host's code or another effect. */
function withPrefix(text: string, signatures: Signature[], prefix: string): string {
  const outer = topLevel(text).replace(/\([^()]*\)/g, '');
  const declared = /(?:\bconst\b[^=:;]*?|\b(?:struct|alias)\s+|#define\s+)(\w+)\s*(?=[=:[{]|(?<=#define\s+\w+\b\s*))/g;
  const constants = Array.from(outer.matchAll(declared), ([, name]) => name);
  return withoutComments(text)
    .replace(/^\s*?#pragma glslify.*/gm, (line) => line.replace(/[^\n]/g, ''))
    .replace(/(?<![.\w])[a-zA-Z_]\w*(?=(\s*\()?)/g, (word, called) =>
      constants.includes(word) || (called && signatures.some(({ name }) => name === word)) ? prefix + word : word,
    );
}

function checkArguments({ at, parameters }: UserEffect, main: Signature): string | undefined {
  const value = effectPoints[at];
  if (main.returns !== value || main.arguments[0]?.type !== value)
    return `at "${at}", the function must take a ${value} as its first argument, and return a ${value}`;
  const known: Record<string, string> = { ...effectInputs };
  for (const [key, { type }] of Object.entries(parameters?.schema ?? {})) known[key] = type === 'color' ? 'vec3' : type;
  for (const { name, type } of main.arguments.slice(1)) {
    if (!Object.hasOwn(known, name)) {
      const nearest = nearestName(name, Object.keys(known));
      return `"${name}" is neither one of its parameters nor an input. Did you mean "${nearest}"?`;
    }
    if (type !== known[name]) return `"${name}" is a ${known[name]}, not a ${type}`;
  }
  return undefined;
}

export function effectLabel(effect: UserEffect, index: number): string {
  const language = typeof effect?.glsl === 'string' ? 'glsl' : 'wgsl';
  const text = String(effect?.[language] ?? '');
  const name = findMain(text, readSignatures(text, language))?.name ?? effect?.parameters?.name;
  return `effects[${index}]${name ? ` (${name})` : ''}`;
}

/** Throws an error that names the effect, and the line where there is one. */
export function readEffect(effect: UserEffect, index: number, language: Language): CheckedEffect {
  const label = effectLabel(effect, index);
  if (!Object.hasOwn(effectPoints, effect?.at))
    throw new Error(`${label}: "at" must be one of ${Object.keys(effectPoints).join(', ')}`);
  const { at, parameters, [language]: text } = effect;
  if (parameters && typeof parameters.create !== 'function')
    throw new Error(`${label}: "parameters" must come from defineParameters`);
  if (typeof text !== 'string') throw new Error(`${label}: it has no "${language}", which this renderer needs`);
  const signatures = readSignatures(text, language);
  const main = findMain(text, signatures);
  if (!main) throw new Error(`${label}, ${language} line 1: it defines no function`);
  const fault = checkArguments(effect, main);
  if (fault) throw new Error(`${label}, ${language} line ${main.line}: ${fault}`);

  const outer = topLevel(text).replace(/\([^()]*\)/g, (list) => list.replace(/[^\n]/g, ' '));
  const global = /\b(uniform|varying|attribute|var)\b/.exec(outer);
  if (global) {
    const line = outer.slice(0, global.index).split('\n').length;
    throw new Error(
      `${label}, ${language} line ${line}: an effect cannot declare a global ${global[1]}. Use "parameters" instead`,
    );
  }
  const prefix = `effect${index}x`;
  return { at, parameters, label, main, prefix, text: withPrefix(text, signatures, prefix) };
}
