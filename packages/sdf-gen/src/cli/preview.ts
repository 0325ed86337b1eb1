import {
  parseChoice,
  parseFlags,
  parseNumber,
  parseNumbers,
  readUserFile,
  refuseOverwriting,
  writeAtomically,
} from '@celkit/cli-kit';
import { hasAlpha, type Raster, toColor } from '@celkit/images';
import { readPngInfo } from '../png/info.ts';
import { previewSheet } from '../preview/previewSheet.ts';
import { type Command, onlyInput, say } from './command.ts';
import { decodeImage } from './decodeImage.ts';
import { naming } from './naming.ts';
import { CHANNELS, pngOf, pngPath } from './output.ts';

const help = `Usage: sdf-gen preview <map> --out sheet.png [options]

Draws a contact sheet of a face map's shadow at each light angle.

  -o, --out <file.png>   where to write
  --angles 20,45,…       the angles to show (default: those recorded in the map, or every 15°)
  --channel r|g|b|a      the channel that holds the map (default: as recorded; or a if it varies, else r)
  --size <pixels>        the longer side of each tile (default 256)`;

async function run(args: string[]): Promise<void> {
  const { values, positionals } = parseFlags(args, {
    out: { type: 'string', short: 'o' },
    angles: { type: 'string' },
    channel: { type: 'string' },
    size: { type: 'string' },
  });
  const path = onlyInput(positionals, 'map');
  const out = pngPath(values.out);
  const angles = values.angles ? parseNumbers('--angles', values.angles) : undefined;
  const tileSize = values.size ? parseNumber('--size', values.size, 1, 2048) : undefined;
  const asked = values.channel ? parseChoice('--channel', values.channel.toLowerCase(), CHANNELS) : undefined;
  const bytes = readUserFile(path);
  refuseOverwriting(out);

  const info = await naming(path, () => readPngInfo(bytes));
  const image = await decodeImage(bytes, path);
  const channel = asked ?? info?.channel;
  if (channel === 'a' && !hasAlpha(image)) throw new Error(`${path}: has no alpha channel`);
  const data = channel
    ? readChannel(image, CHANNELS.indexOf(channel))
    : readLikeliest(image, info?.encoding === 'rg16');
  const sheet = previewSheet({ ...image, data, angles: info?.angles }, { angles, tileSize });
  writeAtomically(out, pngOf({ ...sheet, channels: 4, bits: 8 }, { kind: 'preview' }));
  say(`Wrote ${out} (${sheet.width}×${sheet.height})`);
}

function readLikeliest(image: Raster, isSplit: boolean): Float32Array {
  if (isSplit) return readChannel(image, 0, 2);
  const alpha = hasAlpha(image) ? readChannel(image, 3) : undefined;
  return alpha?.some((value) => value !== alpha[0]) ? alpha : readChannel(image, 0);
}

/** Values of `size` bytes, starting at a channel. */
function readChannel(image: Raster, channel: number, size = image.bits / 8): Float32Array {
  const { data, channels, bits } = channel === 0 && !image.palette ? image : toColor(image, 4);
  const values = new Float32Array(image.width * image.height);
  for (let i = 0; i < values.length; i++) {
    const at = (i * channels + channel) * (bits / 8);
    values[i] = size === 1 ? data[at] / 255 : (256 * data[at] + data[at + 1]) / 65535;
  }
  return values;
}

export const preview: Command = { help, run };
