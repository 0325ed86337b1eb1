export { readUserFile, writeAtomically } from './files.ts';
export { parseChoice, parseFlags, parseNumber, parseNumbers } from './flags.ts';
export { isSameFile, protectInput, refuseOverwriting, releaseInput } from './inputs.ts';
export { userPath } from './paths.ts';
export { type Progress, startProgress, warn } from './report.ts';
export { runCommand } from './run.ts';
