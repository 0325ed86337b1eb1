import { printLine } from './report.ts';

/** Runs a command on the process's arguments. Any error becomes one line on stderr and a status of 1. */
export async function runCommand(name: string, main: (args: string[]) => void | Promise<void>): Promise<void> {
  try {
    await main(process.argv.slice(2));
  } catch (error) {
    printLine(`${name}: ${error instanceof Error ? error.message : String(error)}`);
    if (process.env.CELKIT_DEBUG) console.error(error);
    process.exitCode = 1;
  }
}
