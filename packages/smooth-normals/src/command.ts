import { statSync } from 'node:fs';
import { dirname, extname, join, normalize } from 'node:path';
import {
  isSameFile,
  parseChoice,
  parseFlags,
  parseNumber,
  parseNumbers,
  readUserFile,
  releaseInput,
  startProgress,
  userPath,
  warn,
  writeAtomically,
} from '@celkit/cli-kit';
import { bakeGltf } from './gltf/bakeGltf.ts';
import { BAKES, type BakeOptions, SPACES, STORES, settle, WELDS } from './gltf/options.ts';
import { HELP } from './help.ts';

const FLAGS = {
  out: { type: 'string', short: 'o' },
  bake: { type: 'string' },
  store: { type: 'string' },
  space: { type: 'string' },
  attribute: { type: 'string' },
  force: { type: 'boolean', short: 'f' },
  tolerance: { type: 'string' },
  weld: { type: 'string' },
  material: { type: 'string', multiple: true },
  mesh: { type: 'string', multiple: true },
  center: { type: 'string' },
  radii: { type: 'string' },
  blend: { type: 'string' },
  help: { type: 'boolean', short: 'h' },
} as const;

type Values = ReturnType<typeof parseFlags<typeof FLAGS>>['values'];

function optionsFrom(values: Values): BakeOptions {
  const { bake, store, space, weld, tolerance, center, radii, blend } = values;
  return {
    bake: bake ? parseChoice('--bake', bake, BAKES) : undefined,
    store: store ? parseChoice('--store', store, STORES) : undefined,
    space: space ? parseChoice('--space', space, SPACES) : undefined,
    weld: weld ? parseChoice('--weld', weld, WELDS) : undefined,
    tolerance: tolerance ? parseNumber('--tolerance', tolerance, 0, 1) : undefined,
    center: center ? parseNumbers('--center', center, 3) : undefined,
    radii: radii ? parseNumbers('--radii', radii, 3) : undefined,
    blend: blend ? parseNumber('--blend', blend, 0, 1) : undefined,
    attribute: values.attribute,
    force: values.force,
    materials: values.material,
    meshes: values.mesh,
  };
}

function formatOf(out: string): 'glb' | 'gltf' {
  const extension = extname(out).toLowerCase();
  if (extension === '.gltf') return 'gltf';
  if (extension === '.glb' || extension === '.vrm') return 'glb';
  throw new Error(`${out}: the output must end in .glb, .vrm or .gltf`);
}

/** What a model names gets embedded in the output, so it may not name just any file on the machine. */
function readBeside(input: string, path: string): Uint8Array | undefined {
  if (/^\.\.[\\/]/.test(normalize(path)) && !/\.(bin|png|jpe?g|webp|ktx2|avif|dds)$/i.test(path)) {
    throw new Error(`"${path}" is outside the model's folder, and is neither a .bin nor an image`);
  }
  const file = join(dirname(input), path);
  return statSync(userPath(file), { throwIfNoEntry: false })?.isFile() ? readUserFile(file) : undefined;
}

export async function command(args: string[]): Promise<void> {
  const { values, positionals } = parseFlags(args, FLAGS);
  if (values.help) {
    console.log(HELP);
    return;
  }
  const { out } = values;
  if (positionals.length !== 1) throw new Error(`expected one input file, got ${positionals.length}. See --help`);
  const [input] = positionals;
  if (!out) throw new Error(`${input}: say where to write the result with --out`);
  const options = settle({ ...optionsFrom(values), format: formatOf(out) });

  const progress = startProgress(`Baking ${input}`);
  const result = await bakeGltf(readUserFile(input), {
    ...options,
    keepLinks: dirname(userPath(input)) === dirname(userPath(out)),
    fetchFile: (path) => readBeside(input, path),
    onProgress: progress.update,
  }).catch((cause: Error) => {
    throw new Error(`${input}: ${cause.message}`, { cause });
  });
  // Baking only adds to a model, so it may be done in place.
  if (isSameFile(input, out)) releaseInput(out);
  writeAtomically(out, result.bytes);
  progress.done();

  for (const warning of result.warnings) warn(`${input}: ${warning}`);
  const around = result.center ? ` around ${result.center.map((value) => Number(value.toFixed(4)))}` : '';
  const what = `${options.bake.replace('-', ' ')}${around}`;
  console.log(`${out}: ${what} in ${result.attribute}, ${options.space} space, ${result.triangles} triangles`);
}
