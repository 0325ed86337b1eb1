import {
  isSameFile,
  parseChoice,
  parseFlags,
  parseNumbers,
  readUserFile,
  releaseInput,
  startProgress,
  warn,
} from '@celkit/cli-kit';
import type { Mask } from '../images.ts';
import { mergeTraced, traceMask } from '../merge/mergeMasks.ts';
import type { TracedMask } from '../merge/schedule.ts';
import { readPngInfo } from '../png/info.ts';
import type { Paint } from '../toMask.ts';
import { type Command, say, shortNumber } from './command.ts';
import { findMasks } from './findMasks.ts';
import { naming } from './naming.ts';
import { type Output, outputFlags, outputHelp, planOutput, writeMap } from './output.ts';
import { faintness, readMask } from './readMask.ts';

const help = `Usage: sdf-gen merge <folder or files…> --out map.png [options]

Merges shadow masks (white is lit) into one face map that shows each mask at its light angle.
Files are taken in natural order, 2.png before 10.png; most lit or least lit may come first.

  --angles 20,45,…       each file's light angle from the front, 0 to 180 (default: evenly spaced)
  --spacing angle|value  without --angles, space the masks evenly in angle (default) or in stored value
${outputHelp}`;

async function run(args: string[]): Promise<void> {
  const { values, positionals } = parseFlags(args, {
    ...outputFlags,
    angles: { type: 'string' },
    spacing: { type: 'string' },
  });
  if (positionals.length === 0) throw new Error('name a folder of masks, or the files. See --help');
  const angles = values.angles ? parseNumbers('--angles', values.angles) : undefined;
  const spacing = parseChoice('--spacing', values.spacing ?? 'angle', ['angle', 'value']);
  const output = await planOutput(values);
  const warnings: string[] = [];
  const masks = await traceFiles(findMasks(positionals), output, warnings);
  if (masks.length === 0) throw new Error(`${positionals.join(', ')}: no masks, only maps and previews`);

  const progress = startProgress('merging');
  const map = mergeTraced(masks, { angles, spacing, onProgress: (done, total) => progress.update(done / total) });
  writeMap(output, map, { kind: 'threshold', angles: map.angles });
  progress.done();
  for (const warning of [...warnings, ...map.warnings]) warn(warning);
  for (const [i, { name }] of masks.entries()) say(`${String(shortNumber(map.angles[i])).padStart(6)}°  ${name}`);
  say(`Wrote ${output.path} (${map.width}×${map.height})`);
}

/** Reads one file at a time and keeps only its outline. */
async function traceFiles(paths: string[], output: Output, warnings: string[]): Promise<TracedMask[]> {
  const progress = startProgress('reading');
  const masks: TracedMask[] = [];
  const paints: (Paint | undefined)[] = [];
  for (const [i, path] of paths.entries()) {
    progress.update(i / paths.length, path);
    const bytes = readUserFile(path);
    const kind = (await naming(path, () => readPngInfo(bytes)))?.kind ?? 'mask';
    // The last run's map may lie among the masks.
    if (isSameFile(path, output.path)) releaseInput(path);
    if (kind !== 'mask' || (output.host && isSameFile(path, output.host.path))) continue;
    const mask = await readMask(bytes, path);
    if (isSameFile(path, output.path)) {
      if (isGraded(mask)) continue;
      throw new Error(`${path}: is one of the masks. Choose another --out`);
    }
    if (isGraded(mask)) warnings.push(`${path}: has much grey for a mask. If it is a finished map, move it away`);
    const traced = traceMask(mask, path, masks[0]);
    const warning = traced.outline.x.length === 0 && faintness(mask, path);
    if (warning) warnings.push(warning);
    masks.push(traced);
    paints.push(mask.paint);
  }
  // An empty or all-dark layer does not tell by itself what transparency means, but the set does.
  const setPaint = paints.includes('light') || !paints.includes('dark') ? 'light' : 'dark';
  for (const [i, { name }] of masks.entries()) {
    if (!paints[i] || (paints[i] === 'dark') === (setPaint === 'dark')) continue;
    masks[i] = traceMask(await readMask(readUserFile(name), name, setPaint), name, masks[0]);
  }
  progress.done();
  return masks;
}

/** Tells a map that has lost its record, or came from another tool, from a mask. */
function isGraded({ data }: Mask): boolean {
  let greys = 0;
  const step = 7;
  for (let i = 0; i < data.length; i += step) if (data[i] > 16 && data[i] < 239) greys++;
  return greys * step > 0.15 * data.length;
}

export const merge: Command = { help, run };
