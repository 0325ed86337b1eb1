import { join } from 'node:path';
import { parseChoice, parseFlags, runCommand, writeAtomically } from '@celkit/cli-kit';
import { recipes } from './pictures/recipes/index.ts';
import { root } from './workspace.ts';

const names = Object.keys(recipes);

const help = `Usage: pnpm pictures [name…]

Draws the pictures in docs/pictures with the sandbox's renderer: those that are named, or else all of them.

${names.join(', ').replace(/(.{1,100})(?: |$)/g, '  $1\n')}`;

await runCommand('pictures', async (args) => {
  const { values, positionals } = parseFlags(args, { help: { type: 'boolean', short: 'h' } } as const);
  if (values.help) return console.log(help);
  const wanted = positionals.map((name) => parseChoice('name', name.replace(/\.png$/, ''), names));
  const darkroom = new (await import('./pictures/darkroom.ts')).Darkroom();
  try {
    for (const name of wanted.length ? wanted : names) {
      const png = await darkroom.develop(name, recipes[name]);
      writeAtomically(join(root, 'docs/pictures', `${name}.png`), png);
      console.log(`Wrote docs/pictures/${name}.png, ${Math.round(png.length / 1000)} KB`);
    }
  } finally {
    await darkroom.close();
  }
});
