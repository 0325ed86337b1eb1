import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { build, type Plugin } from 'rolldown';
import { root } from '../workspace.ts';
import { shaderStrings } from './bundle.ts';
import { withoutHelp } from './withoutHelp.ts';

const modules = join(root, 'node_modules');

/** Ships the files that three's loaders fetch beside the viewer, so that they come from the same site. */
const decoders: Plugin = {
  name: 'decoders',
  transform: {
    filter: { id: /(DRACO|KTX2)Loader\.js$/ },
    handler(code) {
      return code.replace(/'\.\.\/libs\/(draco|basis)\/([^']+)'/g, (_, library: string, path: string) => {
        // Draco's decoder in plain JavaScript is for browsers that cannot run the viewer anyway.
        const fileName = basename(path).replace('draco_decoder.js', 'draco_wasm_wrapper.js');
        const folder = join(modules, 'three/examples/jsm/libs', library === 'draco' ? 'draco/gltf' : library);
        this.emitFile({ type: 'asset', fileName, source: readFileSync(join(folder, fileName)) });
        return `'./${fileName}'`;
      });
    },
  },
};

function licences(): string {
  const texts = Object.entries({
    celkit: join(root, 'LICENSE'),
    'three.js': join(modules, 'three/LICENSE'),
    'three-vrm': join(modules, '@pixiv/three-vrm/LICENSE'),
    meshoptimizer: join(root, 'sandbox/node_modules/meshoptimizer/LICENSE.md'),
    // three ships no licence file with these two. The compiler's is the same, Apache 2.0.
    'Draco (Copyright The Draco Authors) and Basis Universal (Copyright Binomial LLC)': join(
      modules,
      'typescript/LICENSE',
    ),
  });
  return texts.map(([name, path]) => `${name}\n\n${readFileSync(path, 'utf8').trim()}\n`).join('\n\n');
}

/** The viewer's files by name. They hold three.js and all else, so that they work with no bundler and no import map. */
export async function buildViewer(): Promise<Record<string, Uint8Array>> {
  const { output } = await build({
    cwd: join(root, 'packages/viewer'),
    input: 'src/index.ts',
    tsconfig: join(root, 'tsconfig.base.json'),
    platform: 'browser',
    transform: { target: 'es2022', define: { 'import.meta.hot': 'undefined' } },
    plugins: [shaderStrings, withoutHelp, decoders],
    write: false,
    output: { format: 'esm', minify: true, comments: false, chunkFileNames: '[name]-[hash].js' },
  });
  const files = output.map((file) => [file.fileName, Buffer.from(file.type === 'chunk' ? file.code : file.source)]);
  return { ...Object.fromEntries(files), 'LICENSES.txt': Buffer.from(licences()) };
}
