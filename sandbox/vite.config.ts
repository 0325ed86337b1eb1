import { defineConfig } from 'vite';
import { sourceAliases } from '../vite.shared.ts';

export default defineConfig({
  // Relative, so that the built site works under any sub-path.
  base: './',
  resolve: { alias: sourceAliases },
  // The scan does not follow workers by itself, and a dependency that is found late reloads the page in mid-use.
  optimizeDeps: { entries: ['index.html', 'src/**/worker.ts', 'experiments/*.{ts,js}'] },
  worker: { format: 'es' },
  // The largest chunk is three.js, which loads only for the benchmark.
  build: { target: 'es2022', chunkSizeWarningLimit: 800 },
});
