import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join, resolve } from 'node:path';
import { afterAll } from 'vitest';
import { tarballName } from '../../scripts/build/pack.ts';
import { pnpm, run } from '../../scripts/build/pnpm.ts';
import { root } from '../../scripts/workspace.ts';
import { tarballFolder } from './tarballs.ts';

// The test runner's own paths would lend the workspace's commands and modules to projects that must do without.
process.env.PATH = process.env.PATH.split(delimiter)
  .filter((folder) => !resolve(folder).startsWith(root))
  .join(delimiter);
delete process.env.NODE_PATH;

/** A folder outside the checkout, where nothing of the workspace can be resolved. It goes after the last test. */
export function useScratch(): string {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'celkit-test-')));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export function readJson(...path: string[]) {
  return JSON.parse(readFileSync(join(...path), 'utf8'));
}

export function writeFiles(folder: string, files: Record<string, string | object>): void {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), typeof content === 'string' ? content : JSON.stringify(content));
  }
}

/** Makes pnpm take what it can from the store that the workspace was installed from. */
export function storeFlags(): string[] {
  const record = readFileSync(join(root, 'node_modules/.modules.yaml'), 'utf8');
  const store = /storeDir"?: "?([^"\n]+)/.exec(record)[1].replaceAll('\\\\', '\\');
  return ['--prefer-offline', '--store-dir', dirname(store)];
}

/** Tests link the workspace's copy of a peer, so that a project has one, at a known version. */
export const withoutPeers = '--config.auto-install-peers=false';

/** Installs celkit packages from their tarballs, by folder name, with whatever they depend on. */
export async function installTarballs(project: string, folders: string[]): Promise<void> {
  const tarballs = await tarballFolder();
  if (!existsSync(join(project, 'package.json'))) writeFiles(project, { 'package.json': { type: 'module' } });
  const paths = folders.map((folder) => join(tarballs, tarballName(folder)));
  await pnpm(['add', ...paths, withoutPeers, ...storeFlags()], project);
}

/** Gives each package a project of its own in `parent`, by one install. Nothing is hoisted, so none sees another's. */
export async function installEachAlone(parent: string, folders: string[]): Promise<void> {
  const tarballs = await tarballFolder();
  writeFiles(parent, { 'pnpm-workspace.yaml': { packages: folders } });
  for (const folder of folders) {
    const dependencies = { [`@celkit/${folder}`]: `file:${join(tarballs, tarballName(folder))}` };
    writeFiles(join(parent, folder), { 'package.json': { type: 'module', dependencies } });
  }
  await pnpm(['install', '--no-frozen-lockfile', '--config.hoist=false', withoutPeers, ...storeFlags()], parent);
}

/** Gives a project the workspace's copy of a third-party package, at the locked version and with no download. */
export function linkInstalled(project: string, name: string): void {
  const installed = [root, join(root, 'sandbox')].map((owner) => join(owner, 'node_modules', name)).find(existsSync);
  if (!installed) throw new Error(`${name}: neither the root nor the sandbox depends on it`);
  const link = join(project, 'node_modules', name);
  mkdirSync(dirname(link), { recursive: true });
  symlinkSync(realpathSync(installed), link, 'junction');
}

/** Runs a command of one of the workspace's tools in `cwd`. */
export function tool(name: string, command: string, args: string[], cwd: string): Promise<string> {
  const { bin } = readJson(root, 'node_modules', name, 'package.json');
  return run(process.execPath, [join(root, 'node_modules', name, bin[command] ?? bin), ...args], cwd);
}
