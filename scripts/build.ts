import { cpSync, mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { bundle } from './build/bundle.ts';
import { copyDeclarations, emitDeclarations, writeChunkDeclarations } from './build/declarations.ts';
import { publicPackages, root } from './workspace.ts';

const help = `Usage: pnpm build [name…]

Builds packages into packages/<name>/dist, and "sandbox" into sandbox/dist, a static site for any sub-path.
Everything is built when no name is given.`;

async function buildPackages(folders: string[]): Promise<void> {
  // Inside the workspace, so that the compiler finds its type libraries.
  const cache = join(root, 'node_modules/.cache');
  mkdirSync(cache, { recursive: true });
  const scratch = mkdtempSync(join(cache, 'celkit-build-'));
  try {
    emitDeclarations(folders, scratch);
    for (const folder of folders) {
      const staged = join(scratch, folder, 'dist');
      await bundle(folder, staged);
      copyDeclarations(folder, scratch, staged);
      writeChunkDeclarations(folder, staged);
      const dist = join(root, 'packages', folder, 'dist');
      rmSync(dist, { recursive: true, force: true });
      cpSync(staged, dist, { recursive: true });
    }
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

async function main(asked: string[]): Promise<void> {
  if (asked.includes('--help')) return console.log(help);
  const available = [...publicPackages(), 'sandbox'];
  const unknown = asked.find((name) => !available.includes(name));
  if (unknown) throw new Error(`${unknown}: nothing to build by that name. Choose from ${available.join(', ')}`);
  const names = asked.length ? asked : available;
  const folders = names.filter((name) => name !== 'sandbox');
  if (folders.length) await buildPackages(folders);
  if (names.includes('sandbox')) await (await import('vite')).build({ root: join(root, 'sandbox') });
}

main(process.argv.slice(2)).catch((error: Error) => {
  console.error(error.message);
  process.exitCode = 1;
});
