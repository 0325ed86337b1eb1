import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../workspace.ts';
import { bundle } from './bundle.ts';
import { copyDeclarations, emitDeclarations, writeChunkDeclarations } from './declarations.ts';
import { buildViewer } from './viewer.ts';

async function writeViewer(outDir: string): Promise<void> {
  mkdirSync(outDir, { recursive: true });
  for (const [name, bytes] of Object.entries(await buildViewer())) writeFileSync(join(outDir, name), bytes);
}

/** Builds into a scratch folder, and hands over each package's `dist` only once all have been built. */
export async function buildPackages(folders: string[], deliver: (folder: string, dist: string) => void): Promise<void> {
  // Inside the workspace, so that the compiler finds its type libraries.
  const cache = join(root, 'node_modules/.cache');
  mkdirSync(cache, { recursive: true });
  const scratch = mkdtempSync(join(cache, 'celkit-build-'));
  const distOf = (folder: string): string => join(scratch, folder, 'dist');
  try {
    emitDeclarations(folders, scratch);
    for (const folder of folders) {
      await (folder === 'viewer' ? writeViewer(distOf(folder)) : bundle(folder, distOf(folder)));
      copyDeclarations(folder, scratch, distOf(folder));
      writeChunkDeclarations(folder, distOf(folder));
    }
    for (const folder of folders) deliver(folder, distOf(folder));
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}
