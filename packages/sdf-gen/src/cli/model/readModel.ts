import { dirname, join } from 'node:path';
import { readUserFile } from '@celkit/cli-kit';
import { type DracoModule, type FetchFile, type Gltf, parseGltf } from '@celkit/gltf-io';

async function loadDraco(): Promise<DracoModule> {
  // The package has no types, and a name held in a variable keeps the compiler from looking for them.
  const name = 'draco3dgltf';
  return (await import(/* @vite-ignore */ name)).default.createDecoderModule();
}

export function filesBeside(path: string): FetchFile {
  return (relative) => readUserFile(join(dirname(path), relative));
}

export function readModel(bytes: Uint8Array, path: string): Promise<Gltf> {
  if (/^(PMX |Pmd)/.test(String.fromCharCode(...bytes.subarray(0, 4)))) {
    throw new Error('is an MMD model. This command reads glTF, GLB and VRM; the sandbox bakes PMX and PMD');
  }
  return parseGltf(bytes, {
    fetchFile: filesBeside(path),
    loadDraco,
    loadMeshopt: async () => (await import('meshoptimizer/decoder')).MeshoptDecoder,
  });
}
