import { defineConfig } from 'vitest/config';
import { BaseSequencer, type TestSpecification } from 'vitest/node';
import { sourceAliases } from './vite.shared.ts';

const drawsCharacters = /(three\/test|sandbox\/test\/(page|render)|test\/examples)\//;

/** A fresh clone has no timings, and Vitest goes by file size, which leaves one worker alone with a slow file at the end. */
class SlowFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    const isSlow = ({ moduleId }: TestSpecification): number => Number(drawsCharacters.test(moduleId));
    return (await super.sort(files)).sort((a, b) => isSlow(b) - isSlow(a));
  }
}

export default defineConfig({
  resolve: { alias: sourceAliases },
  test: {
    include: ['packages/*/test/**/*.test.ts', 'sandbox/test/**/*.test.ts', 'test/**/*.test.ts'],
    // Generous, because the GPU may be a software rasteriser on a busy machine.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // One more than two cores, because a worker often waits for its browser's next frame.
    maxWorkers: 3,
    sequence: { sequencer: SlowFirst },
    // Importing the workspace anew for each file would take a tenth of the run.
    isolate: false,
    restoreMocks: true,
    unstubEnvs: true,
    // Its imports have no extensions, which only a bundler resolves.
    server: { deps: { inline: ['babylon-mmd'] } },
  },
});
