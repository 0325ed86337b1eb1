import type { Character } from '@celkit/character';
import { salvageLook } from '@celkit/look';
import { Assets } from './Assets.ts';
import { Budget } from './Budget.ts';
import { fail, namingFile } from './errors.ts';
import { convertGltf } from './gltf/convert.ts';
import { type InputFile, readFile } from './input/files.ts';
import { formatByExtension } from './input/models.ts';
import { baseName } from './input/paths.ts';
import { convertMmd } from './mmd/convert.ts';
import { readPmd } from './mmd/pmd.ts';
import { readPmx } from './mmd/pmx.ts';
import type { Model } from './model.ts';
import { describeMismatch, type ModelFormat, modelFormatOf } from './sniff.ts';

export interface LoadOptions {
  /** Paths of further images, such as a look's maps. Each becomes an `Image` of that name. */
  extraImages?: string[];
  /** `fraction` rises from 0 to 1 over the whole load. */
  onProgress?(step: string, fraction: number): void;
}

const formatNames = { gltf: 'a glTF, GLB or VRM model', pmx: 'a PMX model', pmd: 'a PMD model', fbx: 'an FBX model' };

/** Reads `model`, and from `files` whatever it needs. Rejects with a `LoadError` that names the file and the cause. */
export function loadCharacter(model: InputFile, files: InputFile[], options: LoadOptions = {}): Promise<Character> {
  const fileName = baseName(model.path);
  return namingFile(fileName, async () => {
    options.onProgress?.('Reading the model', 0);
    const bytes = await readFile(model);
    const format = checkFormat(fileName, bytes);
    const assets = new Assets(model, files, (done) => options.onProgress?.('Decoding textures', 0.2 + 0.7 * done));
    const { look: stored, ...loaded } = await readModel(format, bytes, assets);
    const look = salvageLook(stored, (warning) => assets.warn(warning));
    checkPackedSize(loaded, model.packedBytes);
    const onPainted = (done: number): void => options.onProgress?.('Decoding painted maps', 0.9 + 0.1 * done);
    // An exported model carries all of its maps.
    await assets.addLooseImages(loaded.materials, options.extraImages ?? [], onPainted, !loaded.stored);
    if (loaded.stored) assets.warnOfMapsBeside();
    options.onProgress?.('Loaded', 1);
    return {
      fileName,
      materialFiles: assets.materialFiles,
      ...loaded,
      ...(look && { look }),
      images: assets.images,
      warnings: assets.warnings,
    };
  });
}

function checkFormat(fileName: string, bytes: Uint8Array): ModelFormat {
  const labelled = formatByExtension(fileName);
  const format = modelFormatOf(bytes);
  if (format && format === (labelled ?? format)) return format;
  const mismatch = describeMismatch(bytes, labelled ? formatNames[labelled] : 'a model');
  return fail(format ? `${mismatch}; correct its extension` : mismatch);
}

/** Padding packs to nothing, so a model in a zip could pass for a large file. */
function checkPackedSize({ mesh, morphs }: Model, packedBytes: number | undefined): void {
  const budget = new Budget(packedBytes);
  budget.spend('vertices', mesh.positions.length / 3);
  budget.spend('triangles', mesh.indices.length / 3);
  for (const { positions } of morphs) budget.spend('morphOffsets', positions?.vertices.length ?? 0);
}

async function readModel(format: ModelFormat, bytes: Uint8Array, assets: Assets): Promise<Model> {
  if (format === 'gltf') return convertGltf(bytes, assets);
  if (format === 'fbx') return (await import('./fbx/convert.ts')).convertFbx(bytes, assets);
  return convertMmd((format === 'pmx' ? readPmx : readPmd)(bytes, assets), assets);
}
