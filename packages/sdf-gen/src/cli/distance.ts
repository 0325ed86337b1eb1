import {
  parseFlags,
  parseNumber,
  protectInput,
  readUserFile,
  refuseOverwriting,
  startProgress,
  warn,
} from '@celkit/cli-kit';
import { signedDistance } from '../distance/signedDistance.ts';
import { type Command, onlyInput, say, shortNumber } from './command.ts';
import { allowInPlace, outputFlags, outputHelp, planOutput, writeMap } from './output.ts';
import { faintness, readMask } from './readMask.ts';

const help = `Usage: sdf-gen distance <mask> --out field.png [options]

Writes a mask's exact signed distance field. White is inside the mask; in the field 0.5 is the edge and inside is darker.

  --range <texels>       the distance that reaches black or white (default: the largest, so that nothing clips)
  --sub-texel            measure to the antialiased edge, not to the nearest texel beyond it
${outputHelp}`;

async function run(args: string[]): Promise<void> {
  const { values, positionals } = parseFlags(args, {
    ...outputFlags,
    range: { type: 'string' },
    'sub-texel': { type: 'boolean' },
  });
  const path = onlyInput(positionals, 'mask');
  const givenRange = values.range ? parseNumber('--range', values.range, 0.01) : undefined;
  const output = await planOutput(values);
  allowInPlace(output);
  protectInput(path);
  refuseOverwriting(output.path);

  const progress = startProgress('distance');
  const mask = await readMask(readUserFile(path), path);
  progress.update(0.2, 'measuring');
  const data = signedDistance(mask, { subTexel: values['sub-texel'] });
  const hasEdge = Number.isFinite(data[0]);
  const range = givenRange ?? (hasEdge ? largestMagnitude(data) : 1);
  for (let i = 0; i < data.length; i++) data[i] = 0.5 + data[i] / (2 * range);
  progress.update(0.6, 'writing');
  writeMap(output, { ...mask, data }, { kind: 'distance', range });
  progress.done();
  if (!hasEdge) warn(faintness(mask, path) ?? `${path}: has no edge, so the field is flat`);
  say(`Wrote ${output.path} (${mask.width}×${mask.height}, range ±${shortNumber(range)} texels)`);
}

function largestMagnitude(values: Float32Array): number {
  let largest = 0;
  for (let i = 0; i < values.length; i++) largest = Math.max(largest, Math.abs(values[i]));
  return largest;
}

export const distance: Command = { help, run };
