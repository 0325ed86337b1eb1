import { spawnSync } from 'node:child_process';
import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { thorough } from '@celkit/gpu-test';
import { expect, it } from 'vitest';
import { pnpm, run } from '../../scripts/build/pnpm.ts';
import { publicPackages, root } from '../../scripts/workspace.ts';
import { expectWorkingCommand } from './commands.ts';
import { linkInstalled, readJson, storeFlags, useScratch, withoutPeers, writeFiles } from './project.ts';

const scratch = useScratch();
const hasGit = spawnSync('git', ['--version']).status === 0;
if (thorough && !hasGit) console.warn('Skipped the tests of releases and of installing from git: git is not installed');
const rehearse = it.runIf(thorough && hasGit);

/** A repository that holds the working tree's sources, and nothing installed or built. */
async function commitCopy(name: string): Promise<string> {
  const copy = join(scratch, name);
  const settings = readdirSync(root).filter((file) => /\.(json|yaml|ts)$/.test(file));
  for (const path of [...settings, '.changeset', 'packages', 'scripts', 'sandbox/package.json']) {
    const filter = (file: string): boolean => !['node_modules', 'dist', 'test'].includes(basename(file));
    cpSync(join(root, path), join(copy, path), { recursive: true, filter });
  }
  const git = (...args: string[]) =>
    run('git', ['-c', 'user.name=test', '-c', 'user.email=', '-c', 'commit.gpgsign=false', ...args], copy);
  await git('init', '--initial-branch=main');
  await git('add', '.');
  await git('commit', '--message=Copy');
  return copy;
}

rehearse(
  'installs a fresh clone quietly, versions the public packages, and rehearses publishing',
  { timeout: 400_000 },
  async () => {
    const copy = await commitCopy('release');
    // Between releases there may be no changeset left, so there is always this one.
    writeFiles(copy, { '.changeset/test.md': "---\n'@celkit/ramp': patch\n---\n\nMend a ramp.\n" });
    expect(await pnpm(['install', '--frozen-lockfile', ...storeFlags()], copy)).not.toMatch(
      /Failed to create bin|missing peer/,
    );
    await pnpm(['exec', 'changeset', 'version'], copy);
    expect(readFileSync(join(copy, 'packages/ramp/CHANGELOG.md'), 'utf8')).toContain('Mend a ramp.');
    for (const name of readdirSync(join(copy, 'packages'))) {
      const { version } = readJson(copy, 'packages', name, 'package.json');
      if (!publicPackages().includes(name)) expect(version, name).toBe('0.0.0');
      else expect(readFileSync(join(copy, 'packages', name, 'CHANGELOG.md'), 'utf8')).toContain(`## ${version}`);
    }
    // This one builds in the most private packages.
    const report = await pnpm(['publish', '--dry-run', '--no-git-checks'], join(copy, 'packages/smooth-normals'));
    for (const file of ['bin.js', 'dist/cli.js', 'dist/index.d.ts', 'glsl/smoothNormalFromColor.glsl'])
      expect(report).toContain(file);
  },
);

rehearse('installs packages from git, which builds them, command included', { timeout: 400_000 }, async () => {
  const repository = await commitCopy('repository');
  const project = join(scratch, 'project');
  const url = `git+${pathToFileURL(repository)}`;
  const commit = (await run('git', ['rev-parse', 'HEAD'], repository)).trim();
  const names = ['smooth-normals', 'three', 'viewer'];
  // Early releases of pnpm 10 allow a build by name, and later ones by commit.
  const onlyBuiltDependencies = names.flatMap((name) => [
    `@celkit/${name}`,
    `@celkit/${name}@${url}#${commit}&path:packages/${name}`,
  ]);
  writeFiles(project, { 'package.json': { type: 'module' }, 'pnpm-workspace.yaml': { onlyBuiltDependencies } });
  await pnpm(['add', ...names.map((name) => `${url}#path:packages/${name}`), withoutPeers, ...storeFlags()], project);
  await expectWorkingCommand('smooth-normals', project);
  const script = "console.log((await import('@celkit/smooth-normals/glsl')).smoothNormalFromColor)";
  expect(await run(process.execPath, ['--input-type=module', '-e', script], project)).toContain(
    'vec3 smoothNormalFromColor(',
  );

  expect(readdirSync(join(project, 'node_modules/@celkit/viewer/dist'))).toContain('draco_decoder.wasm');

  linkInstalled(project, 'three');
  const shade = `const { Mesh, SphereGeometry } = await import('three');
    const { celShade } = await import('@celkit/three');
    console.log((await celShade(new Mesh(new SphereGeometry()))).parts.length, 'part');`;
  expect(await run(process.execPath, ['--input-type=module', '-e', shade], project)).toMatch(/1.* part/);
});
