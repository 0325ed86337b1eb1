import {
  appendBufferView,
  type DracoModule,
  dataUri,
  type Gltf,
  imageMimeType,
  loadDracoInNode,
  parseGltf,
  readImage,
  writeGlb,
  writeGltf,
} from '@celkit/gltf-io';
import type { Settings } from './options.ts';

export function open(bytes: Uint8Array, { fetchFile, loadDraco = loadDracoInNode }: Settings): Promise<Gltf> {
  return parseGltf(bytes, {
    fetchFile,
    loadDraco: loadDraco as () => Promise<DracoModule>,
    loadMeshopt: async () => (await import('meshoptimizer/decoder')).MeshoptDecoder,
  });
}

function isLink(uri: string | undefined): boolean {
  return Boolean(uri) && !/^data:/i.test(String(uri));
}

async function embedImages(gltf: Gltf, { format, fetchFile }: Settings, warnings: Set<string>): Promise<void> {
  for (const [index, image] of (gltf.json.images ?? []).entries()) {
    if (format === 'glb' ? !image.uri : !isLink(image.uri)) continue;
    try {
      const bytes = await readImage(gltf, index, fetchFile);
      const mimeType = imageMimeType(bytes);
      if (!mimeType) throw new Error('it is in no image format that glTF allows');
      if (format === 'glb')
        Object.assign(image, { uri: undefined, mimeType, bufferView: appendBufferView(gltf, bytes) });
      else image.uri = dataUri(bytes, mimeType);
    } catch (error) {
      warnings.add(`image ${index} keeps its link, as it could not be embedded: ${(error as Error).message}`);
    }
  }
}

/** The output is always one file, so that it can be written atomically and moved freely. */
export async function save(gltf: Gltf, settings: Settings, warnings: Set<string>): Promise<Uint8Array> {
  if (settings.format === 'gltf' && gltf.otherChunks?.length)
    warnings.add("a .gltf cannot keep the GLB's extra chunks");
  if (settings.format === 'gltf' && settings.keepLinks) return writeGltf(gltf);
  await embedImages(gltf, settings, warnings);
  if (settings.format === 'glb') return writeGlb(gltf);
  for (const [index, buffer] of (gltf.json.buffers ?? []).entries()) {
    const bytes = gltf.buffers[index];
    if (bytes && isLink(buffer.uri)) buffer.uri = dataUri(bytes);
  }
  return writeGltf(gltf);
}
