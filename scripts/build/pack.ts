import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { root } from '../workspace.ts';
import { buildPackages } from './packages.ts';
import { pnpm } from './pnpm.ts';

/** Has no version in it, so that a path in someone's package.json outlives a release. */
export function tarballName(folder: string): string {
  return `celkit-${folder}.tgz`;
}

function stage(folder: string, dist: string, target: string): void {
  const source = join(root, 'packages', folder);
  const manifest = JSON.parse(readFileSync(join(source, 'package.json'), 'utf8'));
  for (const file of [...manifest.files, 'README.md', 'LICENSE']) {
    const from = file === 'dist' ? dist : join(source, file);
    if (existsSync(from)) cpSync(from, join(target, file), { recursive: true });
  }
  // Both mean something only inside the workspace.
  const shipped = { ...manifest, scripts: undefined, devDependencies: undefined };
  writeFileSync(join(target, 'package.json'), JSON.stringify(shipped, null, 2));
}

/** Builds once and packs copies, so that it neither reads nor writes any package's own `dist`. */
export async function packPackages(
  folders: string[],
  deliver: (name: string, bytes: Uint8Array) => void,
): Promise<void> {
  const scratch = mkdtempSync(join(tmpdir(), 'celkit-pack-'));
  try {
    await buildPackages(folders, (folder, dist) => stage(folder, dist, join(scratch, folder)));
    writeFileSync(join(scratch, 'pnpm-workspace.yaml'), JSON.stringify({ packages: folders }));
    await pnpm(['--recursive', 'pack', '--out', join(scratch, '%s.tgz')], scratch);
    for (const name of folders.map(tarballName)) deliver(name, readFileSync(join(scratch, name)));
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}
