import { type ParseArgsConfig, parseArgs } from 'node:util';

type Flags = NonNullable<ParseArgsConfig['options']>;
type Parsed<T extends Flags> = ReturnType<typeof parseArgs<{ options: T; allowPositionals: true }>>;

/** Node's `parseArgs`, but with short errors, and taking negative values such as `--light -30,20`. */
export function parseFlags<const T extends Flags>(args: string[], options: T): Parsed<T> {
  // `pnpm script -- --flag` hands the separator on.
  const own = args[0] === '--' ? args.slice(1) : args;
  const { values, positionals, tokens } = parseArgs({ args: own, options, strict: false, tokens: true });
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    const { name, rawName, value, inlineValue } = token;
    if (!Object.hasOwn(options, name)) throw new Error(`${rawName}: no such option. See --help`);
    if (options[name].type === 'boolean') {
      if (value !== undefined) throw new Error(`${rawName}: takes no value`);
    } else if (!value || (!inlineValue && value.startsWith('--'))) {
      throw new Error(`${rawName}: needs a value`);
    }
  }
  return { values, positionals } as Parsed<T>;
}

/** A comma-separated list of finite numbers, of `count` items when that is given. */
export function parseNumbers(flag: string, text: string, count?: number): number[] {
  const numbers = text.split(',').map((item) => (item.trim() ? Number(item) : Number.NaN));
  if (numbers.every(Number.isFinite) && numbers.length === (count ?? numbers.length)) return numbers;
  const wanted = count === 1 ? 'a number' : `${count ?? 'a list of'} numbers with commas between`;
  throw new Error(`${flag}: expected ${wanted}, got "${text}"`);
}

export function parseNumber(flag: string, text: string, min = -Infinity, max = Infinity): number {
  const [value] = parseNumbers(flag, text, 1);
  if (value < min) throw new Error(`${flag}: must be at least ${min}, got ${text}`);
  if (value > max) throw new Error(`${flag}: must be at most ${max}, got ${text}`);
  return value;
}

export function parseChoice<const T extends string>(flag: string, text: string, choices: readonly T[]): T {
  const choice = choices.find((candidate) => candidate === text);
  if (choice === undefined) throw new Error(`${flag}: expected one of ${choices.join(', ')}, got "${text}"`);
  return choice;
}
