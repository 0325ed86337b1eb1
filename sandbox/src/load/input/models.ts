import { fail, printable } from '../errors.ts';
import { type ModelFormat, motionAdvice } from '../sniff.ts';
import type { InputFile } from './files.ts';
import { baseName, extensionOf, isSystemClutter } from './paths.ts';

/** `weight` favours the formats that say more about a character. */
const modelExtensions = new Map<string, { format: ModelFormat; weight: number }>([
  ['vrm', { format: 'gltf', weight: 4 }],
  ['pmx', { format: 'pmx', weight: 2 }],
  ['glb', { format: 'gltf', weight: 1 }],
  ['gltf', { format: 'gltf', weight: 1 }],
  ['pmd', { format: 'pmd', weight: 1 }],
  ['fbx', { format: 'fbx', weight: 0.5 }],
]);
/** How engines' projects name the FBX files that hold only motions, which are often larger than the model. */
const motionPath = /(@[^/]*|(^|\/)(anim(ation)?|motion)s?\/.*|(^|\/)ani_[^/]*)\.fbx$/i;

const advice: [RegExp, string][] = [
  [/\.vroid$/i, 'this is a VRoid Studio project: export it from there as VRM'],
  [/\.(blend|obj|dae|stl|usd[acz]?|x)$/i, 'this format is not supported: export it from Blender as glTF 2.0 (.glb)'],
  [/\.unitypackage$/i, 'Unity packages are not supported: export the character from Unity as VRM'],
  [/\.(rar|7z|lzh|tar|t?gz)$/i, 'only zip archives can be opened: unpack it and open the folder'],
  [/\.vrma$/i, `this is a VRM animation (VRMA), not a model: ${motionAdvice}`],
  [/\.bvh$/i, `this is a BVH motion, not a model: ${motionAdvice}`],
  [/\.vmd$/i, 'this is a motion, not a model: open a model first'],
];

export function formatByExtension(path: string): ModelFormat | undefined {
  return modelExtensions.get(extensionOf(path))?.format;
}

/** The models among `files`, best first: a character is usually larger than the props that come with it. */
export function listModels(files: InputFile[]): InputFile[] {
  const models = files.filter(({ path }) => formatByExtension(path) && !isSystemClutter(path));
  if (models.length === 0) fail(explainNoModel(files));
  const merit = ({ path, content }: InputFile): number =>
    (content.size ?? 1) * (modelExtensions.get(extensionOf(path))?.weight ?? 0) * (motionPath.test(path) ? 1e-6 : 1);
  return models.sort((a, b) => merit(b) - merit(a) || (a.path < b.path ? -1 : 1));
}

function explainNoModel(all: InputFile[]): string {
  // What lies beside a zip is no part of what the user took for a model.
  const zipped = all.filter(({ path }) => /\.zip\//i.test(path));
  const files = zipped.length > 0 ? zipped : all;
  for (const [pattern, line] of advice) {
    const file = files.find(({ path }) => pattern.test(path));
    if (file) return `${printable(file.path)}: ${line}`;
  }
  const wanted = 'open a .vrm, .glb, .gltf, .pmx, .pmd or .fbx file, or a folder or zip that holds one';
  if (files.length === 0) return `No files were given: ${wanted}`;
  if (files.length === 1) return `${printable(files[0].path)}: it is not a model; ${wanted}`;
  const sources = [...new Set(files.map(({ path }) => /^.*?\.zip(?=\/)|^[^/]+/i.exec(path)?.[0] ?? path))];
  const names = sources.slice(0, 3).map((source) => printable(baseName(source)));
  return `${names.join(', ')}${sources.length > 3 ? ', …' : ''}: no model among ${files.length} files; ${wanted}`;
}
