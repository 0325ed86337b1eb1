import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { publint } from 'publint';
import { rolldown } from 'rolldown';
import { beforeAll, expect, it } from 'vitest';
import { tarballName } from '../../scripts/build/pack.ts';
import { root } from '../../scripts/workspace.ts';
import { installTarballs, linkInstalled, readJson, tool, useScratch, writeFiles } from './project.ts';
import { tarballFolder } from './tarballs.ts';

const project = useScratch();

beforeAll(async () => {
  await installTarballs(project, ['three']);
  for (const name of ['three', '@types/three']) linkInstalled(project, name);
}, 300_000);

it('satisfies publint, and needs nothing but a three.js between the two that the tests use', async () => {
  const tarball = Uint8Array.from(readFileSync(join(await tarballFolder(), tarballName('three')))).buffer;
  expect((await publint({ pack: { tarball }, strict: true })).messages).toEqual([]);
  const { dependencies, peerDependencies, peerDependenciesMeta } = readJson(
    project,
    'node_modules/@celkit/three/package.json',
  );
  const release = (name) => Number(readJson(root, 'node_modules', name, 'package.json').version.split('.')[1]);
  expect(dependencies).toBeUndefined();
  expect(peerDependenciesMeta).toEqual({ postprocessing: { optional: true } });
  expect(peerDependencies).toEqual({
    postprocessing: expect.any(String),
    three: `>=0.${release('three-oldest')}.0 <0.${release('three-newest') + 1}.0`,
  });
});

it("keeps WebGPURenderer out of WebGLRenderer's entry, and preparation in a file of its own", async () => {
  writeFiles(project, { 'entry.js': "export { celShade } from '@celkit/three';" });
  const build = await rolldown({ input: join(project, 'entry.js'), platform: 'browser', external: /^three/ });
  const { output } = await build.generate({ minify: true });
  await build.close();
  const sizeOf = (files) => gzipSync(files.map(({ code }) => code).join('')).length;
  expect(output.flatMap(({ imports }) => imports).filter((name) => /^three\/|postprocessing/.test(name))).toEqual([]);
  expect(output.filter(({ code }) => code.includes('fn toonBand('))).toEqual([]);
  expect(sizeOf(output.filter(({ isDynamicEntry }) => !isDynamicEntry))).toBeLessThan(0.75 * sizeOf(output));
});

it.each(['bundler', 'nodenext'])('has types that resolve under %s', async (moduleResolution) => {
  writeFiles(project, {
    'types.ts': `import { type Cel, CelPass, celShade } from '@celkit/three';
      import { celPost, celShade as forNodes } from '@celkit/three/webgpu';
      import type { Camera, Scene } from 'three';
      import type { EffectComposer } from 'three/addons/postprocessing/EffectComposer.js';
      import { pass } from 'three/tsl';
      declare const scene: Scene, camera: Camera, composer: EffectComposer;
      const cel: Cel = await celShade(scene, { look: 'ink', roles: { Cape: 'cloth' } });
      composer.addPass(new CelPass(cel));
      celPost(await forNodes(scene), pass(scene, camera));
      // @ts-expect-error
      celShade(scene, { roles: { Cape: 'cape' } });
      const parameters = { name: 'glow', schema: { amount: { type: 'float' } } } as const;
      const own = await celShade(scene, { effects: [{ at: 'radiance', parameters, glsl: '' }, { at: 'lit', glsl: '' }] });
      composer.addPass(new CelPass(own));
      own.set({ glow: { amount: 1 }, surface: { tint: 0xff0000 }, outlinePixels: cel.get('outlinePixels') }, { role: 'hair' });
      const width: number = own.get('outlinePixels').width + own.get('glow').amount;
      // @ts-expect-error
      own.set({ glow: { amont: width } });
      // @ts-expect-error
      cel.set({ glow: { amount: 1 } });
      // @ts-expect-error
      cel.set({ outlinePixel: { width } });
      // @ts-expect-error
      cel.set({ outlinePixels: { width: 'red' } });
      // @ts-expect-error
      forNodes('hero.glb');`,
    'tsconfig.json': {
      compilerOptions: {
        module: moduleResolution === 'bundler' ? 'esnext' : 'nodenext',
        moduleResolution,
        types: [],
        strict: true,
        skipLibCheck: true,
        noEmit: true,
      },
      files: ['types.ts'],
    },
  });
  expect(await tool('typescript', 'tsc', ['-p', '.'], project)).toBe('');
});
