import { mkdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Image } from '@celkit/character';
import { parseFlags, parseNumber, userPath, writeAtomically } from '@celkit/cli-kit';
import { readLook } from '../../sandbox/cli/renderOptions.ts';
import { openStudio } from '../../sandbox/cli/studio.ts';
import { drawCharacter } from './draw.ts';
import { measureColors } from './figures.ts';
import { findSubjects, type Subject } from './find.ts';
import { compareRoles, readLabels } from './labels.ts';
import { contactSheet, writeSheet } from './sheet.ts';
import { heading, rowOf, type Score, totalsOf } from './table.ts';

const help = `Usage: pnpm bench corpus <folder…> [options]

Draws a contact sheet of each character, and prints how well she keeps her own colours.
A character is a model in the folder itself, or a folder below it that holds one.
Pictures in <folder>/reference/<her name> are put beside hers.

  --only <text,…>         only the characters whose names contain one of these
  --labels <file.json>    roles to compare with: { "character": { "material": "role" } }
  --look <name or file>   by default the look that each opens in
  --height <pixels>       of each picture; 300 by default
  --out <folder>          for the sheets and figures; bench/out/corpus by default`;

const overviewColumns = 3;

function choose(subjects: Subject[], only?: string): Subject[] {
  const names = subjects.map(({ name }) => name);
  const wanted = only?.split(',') ?? [''];
  const unknown = wanted.find((text) => !names.some((name) => name.includes(text)));
  if (unknown !== undefined) throw new Error(`--only: no name contains "${unknown}". They are ${names.join(', ')}`);
  const chosen = subjects.filter(({ name }) => wanted.some((text) => name.includes(text)));
  const twin = chosen.find(({ name }) => names.indexOf(name) !== names.lastIndexOf(name));
  if (twin) throw new Error(`${twin.name}: two characters have this name. Score their folders apart`);
  return chosen;
}

export async function scoreCorpus(args: string[]): Promise<void> {
  const text = { type: 'string' } as const;
  const flags = { only: text, labels: text, look: text, height: text, out: text, help: { type: 'boolean' } } as const;
  const { values, positionals } = parseFlags(args, flags);
  if (values.help) return console.log(help);
  if (positionals.length === 0) throw new Error('name a folder of characters. See pnpm bench corpus --help');
  const subjects = choose(positionals.map(userPath).flatMap(findSubjects), values.only);
  const labels = values.labels === undefined ? undefined : readLabels(values.labels);
  const height = Math.round(parseNumber('--height', values.height ?? '300', 32, 2048));
  const style = readLook(values.look);
  const out = values.out ? userPath(values.out) : fileURLToPath(new URL('../out/corpus', import.meta.url));
  mkdirSync(join(out, 'sheets'), { recursive: true });

  const scores: Score[] = [];
  const overview: Image[][] = [];
  const studio = await openStudio();
  console.log(heading);
  try {
    for (const { name, path, references } of subjects) {
      try {
        const drawn = await drawCharacter(studio, path, height, style);
        const { body, face, model } = drawn;
        await writeSheet(await contactSheet(drawn, references), join(out, 'sheets', `${name}.png`));
        const own = labels?.get(name) ?? labels?.get(basename(path));
        const score = {
          name,
          ...measureColors([body, face]),
          hasFace: model.parts.some(({ role }) => role === 'face'),
          ...(own && compareRoles(model, own)),
          ...model,
        };
        console.log(rowOf(score));
        if (scores.length % overviewColumns === 0) overview.push([]);
        overview.at(-1)?.push(body.final[0], face.final[0]);
        scores.push(score);
      } catch (error) {
        console.error(`${name}: ${(error as Error).message}`);
        process.exitCode = 1;
      }
    }
  } finally {
    await studio.close();
  }
  if (scores.length === 0) return;
  console.log(totalsOf(scores));
  await writeSheet(overview, join(out, 'overview.png'));
  const save = (file: string, content: string): void => writeAtomically(join(out, file), Buffer.from(`${content}\n`));
  save('figures.md', [heading, ...scores.map(rowOf), totalsOf(scores)].join('\n'));
  save('figures.json', JSON.stringify(scores, null, 2));
  console.error(`The sheets are in ${out}`);
}
