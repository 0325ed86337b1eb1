import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { parseFlags, runCommand, writeAtomically } from '@celkit/cli-kit';
import { generateDocs, readPage } from './docs/generate.ts';
import { root } from './workspace.ts';

const help = `Usage: pnpm run docs

Writes the looks' JSON Schema, the types of cel.set, the parameter tables in the packages' READMEs, and the tables in
docs/looks.md and docs/maps.md, all from the source.
Run it after changing a parameter, a technique or a channel.`;

await runCommand('docs', async (args) => {
  const { values, positionals } = parseFlags(args, { help: { type: 'boolean', short: 'h' } } as const);
  if (values.help) return console.log(help);
  if (positionals.length) throw new Error(`${positionals[0]}: this command takes no arguments`);
  for (const [path, text] of await generateDocs()) {
    if (existsSync(join(root, path)) && readPage(path) === text) continue;
    writeAtomically(join(root, path), Buffer.from(text));
    console.log(`Wrote ${path}`);
  }
});
