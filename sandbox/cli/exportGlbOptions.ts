import type { Statements } from '@celkit/character';
import { parseFlags, readUserFile } from '@celkit/cli-kit';
import { type Look, lookNames } from '@celkit/look';
import { type Small, usualSmall } from '../src/export/small/settings.ts';
import { limits } from '../src/load/limits.ts';
import { inputFiles } from './inputs.ts';
import { readLook } from './renderOptions.ts';
import { parseStatements, statementFlags, statementHelp } from './statementOptions.ts';
import type { LocalFile } from './studio.ts';

export const help = `Usage: pnpm export-glb [model] --out <file.glb> [options]

Writes a glTF, GLB, VRM, FBX, PMX or PMD model, or a folder or zip that holds one, as one GLB with its parts, maps and
look. The sandbox and @celkit/three open it with no preparation, and other viewers as a plain model. A VRM stays a VRM.
Without a model it writes the built-in character. It prints the model's terms, which stay in the file.

  --out <file.glb>         where to write it; for a VRM, .vrm will do too
  --look <name or file>    ${lookNames.join(', ')} or a look file; by default the model's own, if it has one
${statementHelp}
  --motion <file.vmd>      a motion to add as a clip; may be repeated
  --small                  compress it with meshopt and WebP: colour with a little loss, and data with none
  --texture-size <pixels>  the longest side of an image, with --small (default: ${usualSmall.textureSize})`;

export interface ExportOptions {
  out: string;
  files?: LocalFile[];
  look?: Look;
  statements?: Statements;
  images: LocalFile[];
  motions: LocalFile[];
  small?: Small;
}

function parseSmall(isSmall: boolean | undefined, size: string | undefined): Small | undefined {
  if (size === undefined) return isSmall ? usualSmall : undefined;
  if (!isSmall) throw new Error('--texture-size: it needs --small');
  if (!/^\d+$/.test(size) || Number(size) < 64 || Number(size) > 8192)
    throw new Error(`${size}: --texture-size must be a whole number from 64 to 8192`);
  return { textureSize: Number(size) };
}

/** Returns nothing when help is asked for. */
export function parseExportOptions(args: string[]): ExportOptions | undefined {
  const { values, positionals } = parseFlags(args, {
    ...statementFlags,
    out: { type: 'string', short: 'o' },
    look: { type: 'string' },
    motion: { type: 'string', multiple: true },
    small: { type: 'boolean' },
    'texture-size': { type: 'string' },
    help: { type: 'boolean', short: 'h' },
  } as const);
  if (values.help) return undefined;
  const [model, stray] = positionals;
  if (stray !== undefined) throw new Error(`${stray}: only one model can be exported at a time`);
  const { out } = values;
  if (out === undefined) throw new Error('--out: name the GLB to write. See --help');
  if (!/\.(glb|vrm)$/i.test(out)) throw new Error(`${out}: the output is a GLB, so its name must end in .glb or .vrm`);

  const small = parseSmall(values.small, values['texture-size']);
  const { look, images } = readLook(values.look);
  const { statements, paths } = parseStatements(values);
  const files = inputFiles(model, { look, images, paths }, out);
  const motions = (values.motion ?? []).map((path) => ({ path, bytes: readUserFile(path, limits.fileBytes) }));
  return { out, files, look, statements, images, motions, small };
}
