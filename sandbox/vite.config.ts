import { defineConfig } from 'vite';
import { sourceAliases } from '../vite.shared.ts';

export default defineConfig({
  // Relative, so that the built site works under any sub-path.
  base: './',
  resolve: { alias: sourceAliases },
  worker: { format: 'es' },
  build: { target: 'es2022' },
});
