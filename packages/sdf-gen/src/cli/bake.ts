import { existsSync } from 'node:fs';
import { join } from 'node:path';
import {
  parseChoice,
  parseFlags,
  parseNumber,
  parseNumbers,
  readUserFile,
  refuseOverwriting,
  startProgress,
  userPath,
  warn,
  writeAtomically,
} from '@celkit/cli-kit';
import { bakeFaceMap } from '../bake/bakeFaceMap.ts';
import { bakeStyles } from '../bake/drawShadow.ts';
import { checkAngles, MAX_SIDE } from '../images.ts';
import { maskAt } from '../maskAt.ts';
import { type Command, onlyInput, say } from './command.ts';
import { addUvSet } from './model/addUvSet.ts';
import { readFace } from './model/readFace.ts';
import { filesBeside, protectLinkedFiles, readModel } from './model/readModel.ts';
import { naming } from './naming.ts';
import { allowInPlace, outputFlags, outputHelp, planOutput, pngOf, writeMap } from './output.ts';

const help = `Usage: sdf-gen bake <model.glb|.gltf|.vrm> --out map.png [options]

Makes a face map from the shape of a model's head: one clean edge, a nose shadow and a lit triangle on the far cheek.

  --material <name>      the face's skin; may be repeated (default: found by names, bones, morphs and shape)
  --forward +z|-z        where the face looks (default: -z for VRM 0.x, otherwise +z)
  --layout auto|uv|projection
                         bake into the model's UVs or a frontal projection (default: the UVs if they are fit)
  --model-out <model>    also write the model with the map's coordinates as a new UV set
  --size <texels>        the map's side (default 1024, or that of --into)
  --nose <0..2>          size of the nose shadow (default 1)
  --cheek <0..2>         size of the cheek triangle (default 1)
  --style star-rail|genshin
                         follow one game's painters (default: chosen by the nose)
  --masks <folder>       also write masks to paint over and merge
  --angles 0,22.5,…      the angles of those masks (default: every 22.5°)
  --force                replace masks that are already in the folder
${outputHelp}`;

const flags = {
  ...outputFlags,
  material: { type: 'string', multiple: true },
  forward: { type: 'string' },
  layout: { type: 'string' },
  'model-out': { type: 'string' },
  size: { type: 'string' },
  nose: { type: 'string' },
  cheek: { type: 'string' },
  style: { type: 'string' },
  masks: { type: 'string' },
  angles: { type: 'string' },
  force: { type: 'boolean' },
} as const;

async function run(args: string[]): Promise<void> {
  const { values, positionals } = parseFlags(args, flags);
  const path = onlyInput(positionals, 'model');
  const output = await planOutput(values);
  const modelOut = values['model-out'];
  if (modelOut && !/\.(glb|gltf|vrm)$/i.test(modelOut)) throw new Error(`${modelOut}: must end in .glb, .gltf or .vrm`);
  const forward = values.forward ? parseChoice('--forward', values.forward.toLowerCase(), ['+z', '-z']) : undefined;
  const options = {
    // The other channels of an existing map are in the model's UVs.
    layout: parseChoice('--layout', values.layout ?? (output.host ? 'uv' : 'auto'), ['auto', 'uv', 'projection']),
    size: values.size ? parseNumber('--size', values.size, 1, MAX_SIDE) : (output.host?.image.width ?? 1024),
    nose: parseNumber('--nose', values.nose ?? '1', 0, 2),
    cheek: parseNumber('--cheek', values.cheek ?? '1', 0, 2),
    style: values.style === undefined ? undefined : parseChoice('--style', values.style, bakeStyles),
  };
  if (!Number.isInteger(options.size)) throw new Error(`--size: must be a whole number, got ${values.size}`);
  const masks = planMasks(values.masks, values.angles, values.force);

  const progress = startProgress('baking');
  const bytes = readUserFile(path);
  const { face, map, model } = await naming(path, async () => {
    const gltf = await readModel(bytes, path);
    protectLinkedFiles(gltf, path);
    const face = await readFace(gltf, values.material ?? [], forward, filesBeside(path));
    progress.update(0.1);
    const map = bakeFaceMap(face.mesh, options);
    return { face, map, model: modelOut ? addUvSet(gltf, face, map.coords, path, modelOut) : undefined };
  });
  allowInPlace(output);
  for (const file of [output.path, modelOut ?? [], masks.map((mask) => mask.file)].flat()) refuseOverwriting(file);
  progress.update(0.4, output.path);
  writeMap(output, map, { kind: 'threshold', projection: map.projection });
  if (modelOut && model) writeAtomically(modelOut, model.bytes);
  for (const [i, { angle, file }] of masks.entries()) {
    progress.update(0.5 + (0.5 * i) / masks.length, file);
    writeAtomically(file, pngOf({ ...maskAt(map, angle), channels: 1, bits: 8 }, { kind: 'mask', angles: [angle] }));
  }
  progress.done();

  for (const warning of [...face.warnings, ...map.warnings]) warn(`${path}: ${warning}`);
  const layout = map.projection ? 'a frontal projection' : "the model's UVs";
  say(`Wrote ${output.path} (${map.width}×${map.height}, in ${layout}) for ${face.materials.join(', ')}`);
  if (model) say(`Wrote ${modelOut}: sample the map at ${model.attribute}`);
  else if (map.projection) say('Add --model-out to get the projection as a UV set');
  if (values.masks)
    say(`Wrote ${masks.length} masks to ${values.masks}: merge them with --angles ${masks.map((mask) => mask.angle)}`);
}

function planMasks(
  folder: string | undefined,
  list: string | undefined,
  force = false,
): { angle: number; file: string }[] {
  if (!folder) {
    if (list) throw new Error('--angles: needs --masks, the folder to write masks to');
    return [];
  }
  const angles = list ? parseNumbers('--angles', list) : Array.from({ length: 9 }, (_, i) => 22.5 * i);
  checkAngles(angles);
  return [...new Set(angles)]
    .sort((a, b) => a - b)
    .map((angle, i) => {
      const file = join(folder, `${String(i + 1).padStart(2, '0')}-at-${angle}.png`);
      if (!force && existsSync(userPath(file)))
        throw new Error(`${file}: may have been painted over. --force replaces it`);
      return { angle, file };
    });
}

export const bake: Command = { help, run };
