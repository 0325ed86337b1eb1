import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { publint } from 'publint';
import { rolldown } from 'rolldown';
import { beforeAll, describe, expect, it } from 'vitest';
import { tarballName } from '../../scripts/build/pack.ts';
import { run } from '../../scripts/build/pnpm.ts';
import { publicPackages, readManifest, root } from '../../scripts/workspace.ts';
import { expectWorkingCommand } from './commands.ts';
import { installEachAlone, tool, useScratch, writeFiles } from './project.ts';
import { tarballFolder } from './tarballs.ts';

const scratch = useScratch();
// The host and the viewer have tests of their own.
const packages = publicPackages().filter((name) => !['three', 'viewer'].includes(name));
const entriesOf = (name) => (existsSync(join(root, 'packages', name, 'glsl')) ? ['index', 'glsl', 'wgsl'] : ['index']);
const specifier = (name, entry) => `@celkit/${name}${entry === 'index' ? '' : `/${entry}`}`;
const sourceOf = (name, entry) => import(`../../packages/${name}/src/${entry}.ts`);

beforeAll(() => installEachAlone(scratch, packages), 300_000);

/** What a user's bundler makes of `code` for a browser: every file, minified. It may not warn. */
async function bundle(name, code) {
  const entry = join(scratch, name, 'entry.js');
  writeFiles(join(scratch, name), { 'entry.js': code });
  const build = await rolldown({ input: entry, platform: 'browser', onLog: (_, { message }) => expect.fail(message) });
  const { output } = await build.generate({ minify: true });
  await build.close();
  return output.map((file) => file.code).join('');
}

describe.each(packages)('%s, alone in a project', (name) => {
  const project = join(scratch, name);
  const installed = join(project, 'node_modules/@celkit', name);
  const { bin, dependencies } = readManifest(name);

  it('satisfies publint, and ships its README and licence', async () => {
    const tarball = Uint8Array.from(readFileSync(join(await tarballFolder(), tarballName(name)))).buffer;
    expect((await publint({ pack: { tarball }, strict: true })).messages).toEqual([]);
    expect(readdirSync(installed)).toEqual(expect.arrayContaining(['README.md', 'LICENSE']));
  });

  it('gives Node the same exports, uniforms and shader code as its source', async () => {
    const code = (text) =>
      text
        .replace(/\/\/.*|#pragma.*/g, '')
        .split(/\s+/)
        .join(' ')
        .trim();
    const describeExport = (value) =>
      value.create
        ? `${value.glsl}${value.wgsl}${value.create().buffer}`
        : typeof value === 'string'
          ? value
          : typeof value;
    const script = `const found = {};
      for (const entry of process.argv.slice(1)) {
        found[entry] = Object.entries(await import(entry)).map(([key, value]) => [key, (${describeExport})(value)]);
      }
      console.log(JSON.stringify(found));`;
    const entries = entriesOf(name).map((entry) => specifier(name, entry));
    const found = JSON.parse(await run(process.execPath, ['--input-type=module', '-e', script, ...entries], project));
    for (const entry of entriesOf(name)) {
      const source = Object.entries(await sourceOf(name, entry)).map(([key, value]) => [key, describeExport(value)]);
      const tidy = (pairs) => Object.fromEntries(pairs.map(([key, text]) => [key, code(text)]));
      expect(tidy(found[specifier(name, entry)])).toEqual(tidy(source));
      if (entry !== 'index') expect(readdirSync(join(installed, entry))).toHaveLength(source.length);
    }
  });

  it('bundles nothing but what is imported', async () => {
    for (const entry of entriesOf(name)) {
      // A copy outside the package loses `sideEffects: false`, so any code that a bundler cannot drop shows.
      const whole = await bundle(name, `export * from '${specifier(name, entry)}';`);
      if (!dependencies) writeFiles(project, { 'copy.js': whole });
      if (!dependencies) expect(await bundle(name, "import './copy.js';")).toBe('');
      const exported = Object.entries(await sourceOf(name, entry));
      for (const [key, value] of entry === 'index' ? exported : exported.slice(0, 1)) {
        const alone = await bundle(name, `export { ${key} } from '${specifier(name, entry)}';`);
        if (typeof value === 'string') expect(alone.length, key).toBeLessThan(value.length + 60);
        const strangers = exported.filter(
          ([other, set]) => other !== key && set.schema && new RegExp(`\\([\`'"]${set.name}[\`'"],`).test(alone),
        );
        expect(
          strangers.map(([other]) => other),
          key,
        ).toEqual([]);
        if (exported.length > 1) expect(alone.length, key).toBeLessThan(whole.length);
      }
    }
  });

  if (bin) {
    it('runs its command', () => expectWorkingCommand(name, project));
  } else {
    it('has no dependencies, and is at most 8 KB in all, minified and gzipped', async () => {
      expect(dependencies).toBeUndefined();
      const everything = entriesOf(name).map((entry) => `export * as ${entry} from '${specifier(name, entry)}';`);
      expect(gzipSync(await bundle(name, everything.join('\n'))).length).toBeLessThanOrEqual(8000);
    });
  }
});

it.each([
  ['sdf-gen', 'signedDistance', /PNG|IHDR|nose/],
  ['smooth-normals', 'smoothNormals', /glTF|meshopt|draco/i],
])("leaves the rest of %s out of %s's bundle", async (name, key, rest) => {
  expect(await bundle(name, `export * from '@celkit/${name}';`)).toMatch(rest);
  expect(await bundle(name, `export { ${key} } from '@celkit/${name}';`)).not.toMatch(rest);
});

it.each([
  ['bundler', 'esnext'],
  ['nodenext', 'nodenext'],
])('has types that resolve under %s, for every export', async (moduleResolution, module) => {
  for (const name of packages) {
    const lines = ['type Typed<T> = 0 extends 1 & T ? never : true;'];
    for (const entry of entriesOf(name)) {
      lines.push(`import * as ${entry} from '${specifier(name, entry)}';`);
      for (const key of Object.keys(await sourceOf(name, entry)))
        lines.push(`true satisfies Typed<typeof ${entry}.${key}>;`);
    }
    writeFiles(join(scratch, name), { 'types.ts': lines.join('\n') });
  }
  // Without the DOM's or Node's types, because a user may have only one of them.
  const compilerOptions = {
    module,
    moduleResolution,
    lib: ['es2022'],
    types: [],
    strict: true,
    skipLibCheck: false,
    noEmit: true,
  };
  writeFiles(scratch, { 'tsconfig.json': { compilerOptions, files: packages.map((name) => `${name}/types.ts`) } });
  expect(await tool('typescript', 'tsc', ['-p', '.'], scratch)).toBe('');
});
