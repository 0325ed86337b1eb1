import { defineConfig } from 'vitest/config';
import { sourceAliases } from './vite.shared.ts';

export default defineConfig({
  resolve: { alias: sourceAliases },
  test: {
    include: ['packages/*/test/**/*.test.ts', 'sandbox/test/**/*.test.ts', 'test/**/*.test.ts'],
    // Generous, because the GPU may be a software rasteriser on a busy machine.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    maxWorkers: 2,
    // Importing the workspace anew for each file would take a tenth of the run.
    isolate: false,
    restoreMocks: true,
    unstubEnvs: true,
    // Its imports have no extensions, which only a bundler resolves.
    server: { deps: { inline: ['babylon-mmd'] } },
  },
});
