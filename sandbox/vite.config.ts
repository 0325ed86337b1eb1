import { zipSync } from 'fflate';
import { defineConfig, type Plugin } from 'vite';
import { buildViewer } from '../scripts/build/viewer.ts';
import { sourceAliases } from '../vite.shared.ts';

const viewerId = 'virtual:viewer.zip';

/** The URL of the built viewer, for Save › Web page. It is built only for a bundle or a visitor that asks for it. */
const viewerZip: Plugin = {
  name: 'viewer-zip',
  resolveId: (id) => (id === viewerId ? `\0${id}` : null),
  async load(id) {
    if (id !== `\0${viewerId}`) return null;
    const source = zipSync(await buildViewer(), { level: 1 });
    if (this.environment.mode === 'dev')
      return `export default 'data:;base64,${Buffer.from(source).toString('base64')}';`;
    return `export default import.meta.ROLLUP_FILE_URL_${this.emitFile({ type: 'asset', name: 'viewer.zip', source })};`;
  },
};

export default defineConfig({
  // Relative, so that the built site works under any sub-path.
  base: './',
  plugins: [viewerZip],
  resolve: { alias: sourceAliases },
  // The scan does not follow workers by itself, and a dependency that is found late reloads the page in mid-use.
  optimizeDeps: { entries: ['index.html', 'src/**/worker.ts', 'experiments/*.{ts,js}'] },
  worker: { format: 'es' },
  // The largest chunk is three.js, which loads only for the benchmark.
  build: { target: 'es2022', chunkSizeWarningLimit: 800 },
});
