import { readdirSync } from 'node:fs';
import { runCommand } from '@celkit/cli-kit';
import type { Benchmark, Row } from './measure.ts';

const available = readdirSync(new URL('.', import.meta.url))
  .filter((file) => file.endsWith('.bench.ts'))
  .map((file) => file.replace('.bench.ts', ''));
const asked = process.argv.slice(2);

function verdict({ ratio, target }: Row): string {
  if (!target) return '';
  if ('atLeast' in target) return `≥ ${target.atLeast}: ${ratio >= target.atLeast ? 'met' : 'MISSED'}`;
  return `≤ ${target.atMost}: ${ratio <= target.atMost ? 'met' : 'MISSED'}`;
}

async function compare(): Promise<void> {
  if (asked.includes('--help')) {
    console.log(`Usage: pnpm bench [name…]
       pnpm bench corpus <folder>    scores a folder of characters; it has its own --help

Measures celkit beside its peers in one run and prints a Markdown table of ratios.
Names: ${available.join(', ')}. All run when none is given.
CELKIT_SAMPLES names the folder of sample models and masks.`);
    return;
  }
  const unknown = asked.find((name) => !available.includes(name));
  if (unknown) {
    console.error(`${unknown}: no such benchmark. Choose from ${available.join(', ')}`);
    process.exit(1);
  }
  console.log('| work | measure | ratio | target | detail |\n| --- | --- | --- | --- | --- |');
  for (const name of asked.length ? asked : available) {
    try {
      const benchmark: Benchmark = (await import(`./${name}.bench.ts`)).default;
      for (const row of await benchmark()) {
        console.log(`| ${row.work} | ${row.measure} | ${row.ratio.toFixed(2)} | ${verdict(row)} | ${row.detail} |`);
      }
    } catch (error) {
      console.error(`${name}: ${(error as Error).message}`);
      process.exitCode = 1;
    }
  }
}

if (asked[0] === 'corpus') {
  const { scoreCorpus } = await import('./corpus/command.ts');
  await runCommand('bench corpus', () => scoreCorpus(asked.slice(1)));
} else await compare();
