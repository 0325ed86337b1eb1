import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'vitest';

const folder = process.env.CELKIT_SAMPLES;
if (folder && !existsSync(folder)) throw new Error(`${folder}: CELKIT_SAMPLES names no folder`);

/** The path of a third-party sample file. */
export function samplePath(...parts: string[]): string {
  return join(folder ?? '', ...parts);
}

/** A suite that needs the samples. Without them it is skipped, and its body never runs. */
export function describeWithSamples(name: string, body: () => void): void {
  if (folder) {
    describe(name, body);
    return;
  }
  console.warn(`Skipped "${name}": set CELKIT_SAMPLES to the folder of sample files`);
  describe(name, () => it.skip('needs CELKIT_SAMPLES', () => {}));
}

/** Every case, where a run would otherwise take a sample of them. */
export const thorough = Boolean(process.env.CELKIT_THOROUGH);
