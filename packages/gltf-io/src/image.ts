import { readBufferView } from './bufferView.ts';
import { itemAt } from './check.ts';
import type { Gltf } from './gltf.ts';
import { type FetchFile, readUri } from './uri.ts';

const SIGNATURES: [RegExp, string][] = [
  [/^\x89PNG/, 'image/png'],
  [/^\xff\xd8\xff/, 'image/jpeg'],
  [/^RIFF.{4}WEBP/s, 'image/webp'],
  [/^\xabKTX 20/, 'image/ktx2'],
  [/^.{4}ftypavi/s, 'image/avif'],
  [/^DDS /, 'image/vnd-ms.dds'],
];

/** Judged by content, for the formats that glTF and its extensions allow. */
export function imageMimeType(bytes: Uint8Array): string | undefined {
  const start = String.fromCharCode(...bytes.subarray(0, 12));
  return SIGNATURES.find(([signature]) => signature.test(start))?.[1];
}

/** An image's encoded bytes, from a buffer view, a data URI or a file beside the model. */
export async function readImage(gltf: Gltf, index: number, fetchFile?: FetchFile): Promise<Uint8Array> {
  const { uri, bufferView } = itemAt(gltf.json.images, index, 'image');
  if (uri) return readUri(uri, fetchFile);
  if (bufferView === undefined) throw new Error(`image ${index} has no data`);
  return readBufferView(gltf, bufferView);
}
