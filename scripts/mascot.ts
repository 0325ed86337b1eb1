import { parseFlags, runCommand, writeAtomically } from '@celkit/cli-kit';
import { exportGlb } from '../sandbox/src/export/index.ts';
import { createMascot } from '../sandbox/src/mascot/index.ts';

const help = `Usage: pnpm mascot --out <file.glb>

Writes Kit, the built-in character, with her skeleton, expressions, idle motion and painted maps.`;

await runCommand('mascot', (args) => {
  const flags = { out: { type: 'string', short: 'o' }, help: { type: 'boolean', short: 'h' } } as const;
  const { values, positionals } = parseFlags(args, flags);
  if (values.help) return console.log(help);
  if (positionals.length) throw new Error(`${positionals[0]}: name the file with --out`);
  if (!values.out) throw new Error('--out: name the GLB to write. See --help');
  if (!/\.glb$/i.test(values.out)) throw new Error(`${values.out}: the output is a GLB, so its name must end in .glb`);
  writeAtomically(values.out, exportGlb(createMascot()));
  console.log(`Wrote ${values.out}`);
});
