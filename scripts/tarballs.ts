import { join } from 'node:path';
import { parseFlags, runCommand, userPath, writeAtomically } from '@celkit/cli-kit';
import { packPackages } from './build/pack.ts';
import { publicPackages, root } from './workspace.ts';

const help = `Usage: pnpm tarballs [name…] [--out <folder>]

Builds packages and packs each as celkit-<name>.tgz, which npm, pnpm or Yarn can install. Without a name, all are packed.

  --out <folder>   where to write (default: tarballs in this repository, where the examples look)`;

await runCommand('tarballs', async (args) => {
  const { values, positionals } = parseFlags(args, { out: { type: 'string' }, help: { type: 'boolean', short: 'h' } });
  if (values.help) return console.log(help);
  const available = publicPackages();
  const asked = positionals.map((name) => name.replace(/^@celkit\//, ''));
  const unknown = asked.find((name) => !available.includes(name));
  if (unknown !== undefined) throw new Error(`${unknown}: no such package. Choose from ${available.join(', ')}`);
  await packPackages(asked.length ? [...new Set(asked)] : available, (name, bytes) => {
    const path = join(values.out ?? join(root, 'tarballs'), name);
    writeAtomically(path, bytes);
    console.log(userPath(path));
  });
});
