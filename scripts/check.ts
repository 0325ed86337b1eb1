import { runTool } from './workspace.ts';

if (process.argv.includes('--help')) {
  console.log('Usage: pnpm check\n\nLints all code with Biome, and checks the types of the source.');
} else {
  const linted = runTool('@biomejs/biome', 'biome', ['check', '--error-on-warnings']);
  const typed = runTool('typescript', 'tsc', ['-p', '.']);
  process.exitCode = linted && typed ? 0 : 1;
}
