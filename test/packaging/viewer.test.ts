import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { publint } from 'publint';
import { beforeAll, expect, it } from 'vitest';
import { tarballName } from '../../scripts/build/pack.ts';
import { run } from '../../scripts/build/pnpm.ts';
import { installTarballs, linkInstalled, tool, useScratch, writeFiles } from './project.ts';
import { tarballFolder } from './tarballs.ts';

const project = useScratch();

beforeAll(() => installTarballs(project, ['viewer']), 300_000);

it('satisfies publint, ships its decoders, and imports on a server with nothing else installed', async () => {
  const tarball = Uint8Array.from(readFileSync(join(await tarballFolder(), tarballName('viewer')))).buffer;
  expect((await publint({ pack: { tarball }, strict: true })).messages).toEqual([]);
  expect(readdirSync(join(project, 'node_modules/@celkit/viewer/dist'))).toEqual(
    expect.arrayContaining(['draco_decoder.wasm', 'basis_transcoder.wasm', 'LICENSES.txt']),
  );
  const script = "console.log(Object.keys(await import('@celkit/viewer')).join())";
  expect(await run(process.execPath, ['--input-type=module', '-e', script], project)).toContain('CelViewerElement');
});

it('types the tag, and takes its decoders through a bundler', async () => {
  linkInstalled(project, '@types/three');
  writeFiles(project, {
    'index.html': '<script type="module" src="main.ts"></script>',
    'main.ts': `import '@celkit/viewer';
      const viewer = document.createElement('cel-viewer');
      viewer.cel?.setLook('ink');
      // @ts-expect-error
      viewer.autoplay = 'yes';`,
    'tsconfig.json': {
      compilerOptions: { module: 'nodenext', types: [], strict: true, skipLibCheck: true, noEmit: true },
    },
  });
  expect(await tool('typescript', 'tsc', ['-p', '.'], project)).toBe('');
  await tool('vite', 'vite', ['build', '--minify', 'false'], project);
  expect(readdirSync(join(project, 'dist/assets')).filter((name) => name.endsWith('.wasm'))).toHaveLength(2);
});
