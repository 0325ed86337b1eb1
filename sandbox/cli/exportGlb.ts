import type { Credits } from '@celkit/character';
import { runCommand, warn, writeAtomically } from '@celkit/cli-kit';
import { help, parseExportOptions } from './exportGlbOptions.ts';

/** The author's text, whole and in its lines, but unable to drive the terminal. */
function describeTerms({ title, author, licence }: Credits): string {
  const terms = licence ? `Terms:\n${licence.replace(/^/gm, '  ')}` : 'Terms: the file states none.';
  const lines = [title && `Title: ${title}`, author && `Author: ${author}`, terms];
  return lines
    .filter(Boolean)
    .join('\n')
    .replace(/[^\P{Cc}\n\t]/gu, ' ');
}

await runCommand('export-glb', async (args) => {
  const options = parseExportOptions(args);
  if (!options) return console.log(help);
  const { out } = options;
  const { bytes, extension, credits, warnings } = await (await import('./exportGlbRun.ts')).runExport(options);
  if (extension !== 'vrm' && /\.vrm$/i.test(out)) throw new Error(`${out}: the model is not a VRM, so name it .glb`);
  console.log(describeTerms(credits));
  for (const warning of warnings) warn(warning);
  if (options.small && extension === 'vrm') warn('A small VRM needs meshopt and WebP, which many VRM apps do not read');
  writeAtomically(out, bytes);
  console.log(`Wrote ${out}, ${(bytes.length / 1e6).toPrecision(3)} MB${extension === 'vrm' ? ', still a VRM' : ''}`);
});
