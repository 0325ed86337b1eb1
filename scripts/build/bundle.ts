import { readdirSync, readFileSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { build, type Plugin } from 'rolldown';
import { modulesOf, readManifest, root } from '../workspace.ts';
import { withoutHelp } from './withoutHelp.ts';

/** A chunk as it ships in a string. Its comments stay in the `.glsl` and `.wgsl` files and the type declarations. */
function compactShader(source: string): string {
  const lines = source.split('\n').map((line) => line.replace(/\/\/.*|#pragma glslify.*/, '').trim());
  return `${lines.filter(Boolean).join('\n')}\n`;
}

export const shaderStrings: Plugin = {
  name: 'shader-strings',
  resolveId: (id, importer) => (id.endsWith('?raw') && importer ? resolve(dirname(importer), id) : null),
  load: (id) =>
    id.endsWith('?raw')
      ? `export default ${JSON.stringify(compactShader(readFileSync(id.slice(0, -'?raw'.length), 'utf8')))};`
      : null,
};

/** The licences of the libraries that a chunk inlines, which ask to go with every copy. */
export function licencesOf({ moduleIds }: { moduleIds: string[] }): string {
  const folders = new Set(moduleIds.flatMap((id) => /^.*node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/.exec(id)?.[0] ?? []));
  const notices = [...folders].flatMap((folder) =>
    readdirSync(folder)
      .filter((name) => /^licen[cs]e/i.test(name))
      .map((name) => `/*! ${basename(folder)}\n${readFileSync(join(folder, name), 'utf8').trim()}\n*/`),
  );
  return notices.join('\n');
}

/** Bundles a package's entries. Its dependencies and peers stay external; all else, `core` included, is inlined. */
export async function bundle(folder: string, outDir: string): Promise<void> {
  const source = join(root, 'packages', folder, 'src');
  const entries = modulesOf(folder, ['index', 'webgpu', 'postprocessing', 'glsl', 'wgsl', 'cli', 'worker']);
  const manifest = readManifest(folder);
  const dependencies = Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies });
  await build({
    cwd: dirname(source),
    input: Object.fromEntries(entries.map((name) => [name, join(source, `${name}.ts`)])),
    tsconfig: join(root, 'tsconfig.base.json'),
    platform: 'neutral',
    resolve: { mainFields: ['module', 'main'] },
    external: (id) => id.startsWith('node:') || dependencies.some((name) => `${id}/`.startsWith(`${name}/`)),
    transform: { define: { 'import.meta.hot': 'undefined' } },
    plugins: [shaderStrings, folder === 'three' && withoutHelp],
    output: {
      dir: outDir,
      format: 'esm',
      footer: licencesOf,
      chunkFileNames: ({ isDynamicEntry }) => `${isDynamicEntry ? '[name]' : 'shared'}-[hash].js`,
    },
  });
}
