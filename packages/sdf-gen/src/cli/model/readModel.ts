import { dirname, join } from 'node:path';
import { unescape as decodePercents } from 'node:querystring';
import { protectInput, readUserFile } from '@celkit/cli-kit';
import { type FetchFile, type Gltf, loadDracoInNode, parseGltf } from '@celkit/gltf-io';

export function filesBeside(path: string): FetchFile {
  return (relative) => readUserFile(join(dirname(path), relative));
}

/** A model's textures are part of it, whether or not a bake reads them. */
export function protectLinkedFiles({ json }: Gltf, path: string): void {
  for (const { uri } of [...(json.images ?? []), ...(json.buffers ?? [])]) {
    if (typeof uri !== 'string' || /^data:/i.test(uri)) continue;
    for (const spelling of [uri, decodePercents(uri)])
      protectInput(join(dirname(path), spelling.replaceAll('\\', '/')));
  }
}

export function readModel(bytes: Uint8Array, path: string): Promise<Gltf> {
  if (/^(PMX |Pmd)/.test(String.fromCharCode(...bytes.subarray(0, 4)))) {
    throw new Error('is an MMD model. This command reads glTF, GLB and VRM; the sandbox bakes PMX and PMD');
  }
  return parseGltf(bytes, {
    fetchFile: filesBeside(path),
    loadDraco: loadDracoInNode,
    loadMeshopt: async () => (await import('meshoptimizer/decoder')).MeshoptDecoder,
  });
}
