import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));

export interface Manifest {
  name: string;
  private?: boolean;
  dependencies?: Record<string, string>;
  peerDependencies?: Record<string, string>;
  bin?: Record<string, string>;
}

export function readManifest(folder: string): Manifest {
  return JSON.parse(readFileSync(join(root, 'packages', folder, 'package.json'), 'utf8'));
}

/** Folder names of the packages that are published. */
export function publicPackages(): string[] {
  return readdirSync(join(root, 'packages')).filter((folder) => !readManifest(folder).private);
}

/** Those of `names` that are modules in a package's `src`. */
export function modulesOf(folder: string, names: string[]): string[] {
  return names.filter((name) => existsSync(join(root, 'packages', folder, 'src', `${name}.ts`)));
}

/** Runs a dependency's command with this Node, which works without a shell on every system. */
export function runTool(packageName: string, command: string, args: string[]): boolean {
  const manifestPath = createRequire(import.meta.url).resolve(`${packageName}/package.json`);
  const script = join(dirname(manifestPath), JSON.parse(readFileSync(manifestPath, 'utf8')).bin[command]);
  return spawnSync(process.execPath, [script, ...args], { cwd: root, stdio: 'inherit' }).status === 0;
}
