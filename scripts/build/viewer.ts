import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { build, type Plugin } from 'rolldown';
import { root } from '../workspace.ts';
import { licencesOf, shaderStrings } from './bundle.ts';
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

/** three holds three decoders by other authors, and no licence files for them. */
function decoderLicences(): string {
  const read = (path: string): string => readFileSync(join(root, path), 'utf8');
  const apache =
    'Draco (Copyright The Draco Authors) and Basis Universal (Copyright Binomial LLC) are under this licence:';
  // Any copy of Apache 2.0 will do.
  return `meshoptimizer\n${read('sandbox/node_modules/meshoptimizer/LICENSE.md')}\n${apache}\n${read('node_modules/typescript/LICENSE')}`;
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
  const moduleIds = output.flatMap((file) => (file.type === 'chunk' ? file.moduleIds : []));
  const licences = [
    readFileSync(join(root, 'packages/viewer/LICENSE'), 'utf8'),
    licencesOf({ moduleIds }),
    decoderLicences(),
  ];
  return { ...Object.fromEntries(files), 'LICENSES.txt': Buffer.from(licences.join('\n\n')) };
}
