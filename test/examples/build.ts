import { cpSync, existsSync } from 'node:fs';
import { basename, join } from 'node:path';
import { expect } from 'vitest';
import { tarballName } from '../../scripts/build/pack.ts';
import { root } from '../../scripts/workspace.ts';
import { installTarballs, linkInstalled, readJson, tool, writeFiles } from '../packaging/project.ts';

const workspaceRanges = {
  ...readJson(root, 'sandbox/package.json').dependencies,
  ...readJson(root, 'package.json').devDependencies,
};

/** What running an example in place leaves behind. */
const leftovers = /^(node_modules|dist|package-lock\.json|pnpm-lock\.yaml)$|\.(glb|gltf|vrm)$/;

/**
 * Copies examples/<name> to `project` and installs its celkit packages from tarballs. Then it checks the types, if
 * there is a tsconfig.json, and builds with Vite, if there is a build script. Gives the folder to serve.
 */
export async function buildExample(name: string, project: string): Promise<string> {
  cpSync(join(root, 'examples', name), project, { recursive: true, filter: (path) => !leftovers.test(basename(path)) });
  const { dependencies, devDependencies, ...manifest } = readJson(project, 'package.json');
  const folders = [];
  const others = [];
  for (const [dependency, range] of Object.entries({ ...dependencies, ...devDependencies })) {
    const folder = /^@celkit\/(.+)/.exec(dependency)?.[1];
    const tested = folder ? `file:../../tarballs/${tarballName(folder)}` : workspaceRanges[dependency];
    expect(range, `${dependency} in examples/${name}/package.json`).toBe(tested);
    if (folder) folders.push(folder);
    else others.push(dependency);
  }
  writeFiles(project, { 'package.json': manifest });
  await installTarballs(project, folders);
  for (const other of others) linkInstalled(project, other);

  if (existsSync(join(project, 'tsconfig.json'))) await tool('typescript', 'tsc', ['-p', '.'], project);
  if (!manifest.scripts?.build) return project;
  expect(manifest.scripts.build).toBe('vite build');
  await tool('vite', 'vite', ['build'], project);
  return join(project, 'dist');
}
