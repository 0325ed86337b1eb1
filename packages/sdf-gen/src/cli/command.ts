export interface Command {
  help: string;
  run(args: string[]): Promise<void>;
}

export function onlyInput(positionals: string[], what: string): string {
  if (positionals.length === 0) throw new Error(`name the ${what} to read. See --help`);
  if (positionals.length > 1) throw new Error(`${positionals[1]}: only one ${what} is read at a time`);
  return positionals[0];
}

/** Prints a result. Names from users' files may hold terminal escapes. */
export function say(line: string): void {
  process.stdout.write(`${line.replace(/\p{Cc}/gu, ' ')}\n`);
}

export function shortNumber(value: number): number {
  return Number(value.toFixed(2));
}
