import { execFile } from 'node:child_process';
import { basename } from 'node:path';

/** Runs a command to its end, and gives what it printed. A failure carries that text too. */
export function run(command: string, args: string[], cwd: string): Promise<string> {
  return new Promise((resolve, reject) => {
    execFile(command, args, { cwd, maxBuffer: 64 << 20 }, (error, stdout, stderr) => {
      if (!error) return resolve(stdout + stderr);
      reject(new Error(`${[basename(command), ...args].join(' ')}: ${stdout + stderr || error.message}`));
    });
  });
}

/** Runs the pnpm that started this process, which `npx pnpm@10` need not have put on the PATH. */
export function pnpm(args: string[], cwd: string): Promise<string> {
  const starter = process.env.npm_execpath ?? '';
  if (/^pnpm\.[cm]?js$/.test(basename(starter))) return run(process.execPath, [starter, ...args], cwd);
  return run(basename(starter).startsWith('pnpm') ? starter : 'pnpm', args, cwd);
}
