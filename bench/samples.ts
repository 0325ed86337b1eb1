import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** A third-party sample file. The folder is that of `CELKIT_SAMPLES`, or else where `.ci/run` looks. */
export function samplePath(...parts: string[]): string {
  const path = join(
    process.env.CELKIT_SAMPLES ?? fileURLToPath(new URL('../../shared/data', import.meta.url)),
    ...parts,
  );
  if (!existsSync(path)) throw new Error(`${path}: no such sample. Set CELKIT_SAMPLES to the folder of sample files`);
  return path;
}
