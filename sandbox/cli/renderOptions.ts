import { existsSync, statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import type { Vec4 } from '@celkit/character';
import {
  parseChoice,
  parseFlags,
  parseNumber,
  parseNumbers,
  protectInput,
  readUserFile,
  userPath,
} from '@celkit/cli-kit';
import {
  builtInLooks,
  carriedImages,
  type Look,
  type LookName,
  lightPresetNames,
  lookFiles,
  lookNames,
  mostLookBytes,
  parseLook,
  switchablePackages,
} from '@celkit/look';
import { views } from '@celkit/shading/views';
import { limits } from '../src/load/limits.ts';
import type { Bearing } from '../src/render/camera.ts';
import { inputFiles } from './inputs.ts';
import { parseStatements, statementFlags, statementHelp } from './statementOptions.ts';
import type { LocalFile, LocalRequest } from './studio.ts';

const largestSide = 8192;

function wrapped(names: readonly string[]): string {
  return names.join(', ').replace(/(.{1,88})(?: |$)/g, '  $1\n');
}

export const help = `Usage: pnpm render [model] --out <file.png> [options]

Draws a glTF, GLB, VRM, FBX, PMX or PMD model, or a folder or zip that holds one, with the sandbox's renderer.
Without a model it draws the built-in character. The same arguments give the same pixels.

  --out <file.png>         where to write the picture
  --look <name or file>    ${lookNames.join(', ')} or a look file;
                           by default the model's own, or its game's, or star-rail
${statementHelp}
  --size <WxH>             900x1200 by default, at most ${largestSide} a side
  --light <az,el>          degrees; azimuth 0 is in front of the character, 90 its left; 40,30 by default
  --preset <name>          the light of ${lightPresetNames.join(', ')}; white by default
  --camera <az,el>         likewise; 0,4 by default
  --frame <body|face>      what fills the picture
  --ortho                  an orthographic camera
  --off <package,…>        switches effects off
  --view <name>            final by default; lit is white in light and black in shadow
  --background <colour>    transparent or #rrggbb
  --motion <file.vmd>      a motion to pose it with
  --time <seconds>         the moment of that motion, or else of the model's first clip
  --pose <rest|relaxed>    relaxed stands a humanoid at ease; rest by default
  --json                   prints { game, triangles, materials: [{ name, role }],
                           parts: [{ name, material, role, hidden }], view: { eye, target, fov, toLight }, warnings }
  --report                 prints what preparation decided, and why, to standard error

Packages:
${wrapped(switchablePackages)}
Views:
${wrapped(Object.keys(views))}`;

export interface RenderOptions {
  out?: string;
  json: boolean;
  report: boolean;
  request: LocalRequest;
}

function parseBearing(flag: string, text: string | undefined): Bearing | undefined {
  if (text === undefined) return undefined;
  const [azimuth, elevation] = parseNumbers(flag, text, 2);
  return { azimuth, elevation };
}

function parseSize(text: string): { width: number; height: number } {
  const [width, height] = /^(\d+)[x×](\d+)$/i.exec(text)?.slice(1).map(Number) ?? [];
  if (width >= 1 && height >= 1 && Math.max(width, height) <= largestSide) return { width, height };
  throw new Error(`--size: expected WxH with sides from 1 to ${largestSide}, got "${text}"`);
}

function parseBackground(text: string | undefined): Vec4 | undefined {
  if (text === undefined) return undefined;
  if (text === 'transparent') return [0, 0, 0, 0];
  const bytes = /^#?([\da-f]{2})([\da-f]{2})([\da-f]{2})$/i.exec(text)?.slice(1);
  if (!bytes) throw new Error(`--background: expected transparent or #rrggbb, got "${text}"`);
  return [...bytes.map((byte) => Number.parseInt(byte, 16) / 255), 1] as Vec4;
}

/** A look, and those of its images that lie where it says, relative to its own file. */
export function readLook(nameOrPath: string | undefined): { look?: Look; images: LocalFile[] } {
  if (nameOrPath === undefined) return { images: [] };
  if (lookNames.includes(nameOrPath as LookName)) return { look: builtInLooks[nameOrPath as LookName], images: [] };
  if (!existsSync(userPath(nameOrPath))) {
    throw new Error(`${nameOrPath}: no such look file, and not one of ${lookNames.join(', ')}`);
  }
  const look = parseLook(readUserFile(nameOrPath, mostLookBytes), nameOrPath);
  try {
    carriedImages(look);
  } catch (error) {
    throw new Error(`${nameOrPath}: ${(error as Error).message}`);
  }
  const images = lookFiles(look)
    .map((path) => ({ path, absolutePath: resolve(dirname(userPath(nameOrPath)), path.replaceAll('\\', '/')) }))
    .filter(({ absolutePath }) => existsSync(absolutePath) && statSync(absolutePath).isFile())
    .map((file) => ({ ...file, size: statSync(file.absolutePath).size }));
  for (const { absolutePath } of images) protectInput(absolutePath);
  return { look, images };
}

/** Returns nothing when help is asked for. */
export function parseRenderOptions(args: string[]): RenderOptions | undefined {
  const text = { type: 'string' } as const;
  const flag = { type: 'boolean' } as const;
  const { values, positionals } = parseFlags(args, {
    ...statementFlags,
    preset: text,
    ...{ out: text, look: text, size: text, light: text, camera: text, frame: text, off: text, view: text },
    ...{ background: text, motion: text, time: text, pose: text, ortho: flag, json: flag, report: flag, help: flag },
  });
  if (values.help) return undefined;
  const [model, stray] = positionals;
  if (stray !== undefined) throw new Error(`${stray}: only one model can be drawn at a time`);
  const { out, motion, time } = values;
  if (out === undefined && !values.json) throw new Error('--out: name the PNG file to write. See --help');
  if (out !== undefined && !/\.png$/i.test(out)) throw new Error(`${out}: the picture is a PNG, so name it .png`);

  const { look, images } = readLook(values.look);
  const { statements, paths } = parseStatements(values);
  const request: LocalRequest = {
    statements,
    ...parseSize(values.size ?? '900x1200'),
    look,
    images,
    light: parseBearing('--light', values.light),
    preset: values.preset === undefined ? undefined : parseChoice('--preset', values.preset, lightPresetNames),
    bearing: parseBearing('--camera', values.camera),
    camera: { orthographic: values.ortho === true },
    frame: parseChoice('--frame', values.frame ?? 'body', ['body', 'face']),
    off: values.off
      ?.split(',')
      .map((name) => parseChoice('--off', name.trim().replace('@celkit/', ''), switchablePackages)),
    view: parseChoice('--view', values.view ?? 'final', Object.keys(views)),
    background: parseBackground(values.background),
    pose: parseChoice('--pose', values.pose ?? 'rest', ['rest', 'relaxed']),
    time: time === undefined ? undefined : parseNumber('--time', time, 0),
    motion: motion === undefined ? undefined : { path: motion, bytes: readUserFile(motion, limits.fileBytes) },
    files: inputFiles(model, { look, images, paths }, out),
  };
  return { out, json: values.json === true, report: values.report === true, request };
}
