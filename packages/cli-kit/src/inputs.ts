import { statSync } from 'node:fs';
import { userPath } from './paths.ts';

const inputs = new Set<string>();

/** The same for every link to a file, and for every spelling of its path. */
function identityOf(path: string): string | undefined {
  try {
    const stats = statSync(userPath(path), { bigint: true });
    // The time tells a new file from a deleted one whose number it took.
    return stats.isFile() ? `${stats.dev}:${stats.ino}:${stats.ctimeNs}` : undefined;
  } catch {
    return undefined;
  }
}

export function isSameFile(a: string, b: string): boolean {
  const identity = identityOf(a);
  return identity !== undefined && identity === identityOf(b);
}

/** Keeps this process from writing over a file. `readUserFile` does so for all that it reads. */
export function protectInput(path: string): void {
  inputs.add(identityOf(path) ?? '');
}

/** For the few outputs that are meant to replace their input. */
export function releaseInput(path: string): void {
  inputs.delete(identityOf(path) ?? '');
}

/** `writeAtomically` checks this itself. A command calls it to refuse before the work starts. */
export function refuseOverwriting(path: string): void {
  const identity = identityOf(path);
  if (identity && inputs.has(identity))
    throw new Error(`${path}: is also the input, or a file that it uses. Choose another output`);
}
