import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { packPackages } from '../../scripts/build/pack.ts';
import { publicPackages, root } from '../../scripts/workspace.ts';

const cache = join(root, 'node_modules/.cache/celkit-tarballs');
const day = 24 * 60 * 60 * 1000;

function hashSources() {
  const hash = createHash('sha256');
  const add = (path) => {
    if (!statSync(join(root, path)).isDirectory()) return hash.update(path).update(readFileSync(join(root, path)));
    for (const name of readdirSync(join(root, path)).sort()) {
      if (!['node_modules', 'dist', 'test'].includes(name)) add(join(path, name));
    }
  };
  for (const path of ['packages', 'scripts/build', 'tsconfig.base.json', 'pnpm-lock.yaml']) add(path);
  return hash.digest('hex').slice(0, 16);
}

function isRunning(pid) {
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}

/** True for the one process that is to pack. A claim whose process has gone is dropped. */
function claim(lock) {
  try {
    writeFileSync(lock, `${process.pid}`, { flag: 'wx' });
    return true;
  } catch (error) {
    if (error.code !== 'EEXIST') throw error;
  }
  try {
    if (!isRunning(Number(readFileSync(lock, 'utf8')) || process.pid)) rmSync(lock);
  } catch (error) {
    if (error.code !== 'ENOENT') throw error;
  }
  return false;
}

async function packOnce() {
  mkdirSync(cache, { recursive: true });
  const folder = join(cache, hashSources());
  const lock = `${folder}.lock`;
  while (!existsSync(folder) && !claim(lock)) await sleep(200);
  if (existsSync(folder)) return folder;
  try {
    for (const name of readdirSync(cache)) {
      if (Date.now() - statSync(join(cache, name)).mtimeMs > day) rmSync(join(cache, name), { recursive: true });
    }
    const partial = `${folder}.partial`;
    mkdirSync(partial, { recursive: true });
    await packPackages(publicPackages(), (name, bytes) => writeFileSync(join(partial, name), bytes));
    renameSync(partial, folder);
    return folder;
  } finally {
    rmSync(lock, { force: true });
  }
}

let packing: Promise<string> | undefined;

/** The folder of every package's tarball. Test files share it, and it is packed again only when a source changes. */
export function tarballFolder(): Promise<string> {
  packing ??= packOnce();
  return packing;
}
