import { execFile } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { root } from './workspace.ts';

const gltfTransform = '@gltf-transform/cli/bin/cli.js';
const gltfpack = ['gltfpack/cli.js', '-i', 'in.glb', '-o', 'out.glb'];

/** The real tools, for the tests and the benchmark. */
export const optimisers = {
  optimize: [gltfTransform, 'optimize', 'in.glb', 'out.glb'],
  'optimize with WebP': [gltfTransform, 'optimize', 'in.glb', 'out.glb', '--texture-compress', 'webp'],
  prune: [gltfTransform, 'prune', 'in.glb', 'out.glb'],
  gltfpack: [...gltfpack, '-cc', '-ke', '-km', '-kn', '-kv'],
  'plain gltfpack': gltfpack,
};

export async function optimise(name: keyof typeof optimisers, bytes: Uint8Array): Promise<Uint8Array> {
  const cwd = mkdtempSync(join(tmpdir(), 'celkit-optimise-'));
  try {
    writeFileSync(join(cwd, 'in.glb'), bytes);
    const [script, ...args] = optimisers[name];
    await promisify(execFile)(process.execPath, [join(root, 'node_modules', script), ...args], { cwd });
    return new Uint8Array(readFileSync(join(cwd, 'out.glb')));
  } finally {
    rmSync(cwd, { recursive: true, force: true });
  }
}
