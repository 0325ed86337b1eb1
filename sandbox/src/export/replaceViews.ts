import { type Gltf, type GltfBufferView, meshoptOf } from '@celkit/gltf-io';
import { objectAt } from '../load/gltf/json.ts';

/** A view's new bytes. With `meshopt`, they are its old ones compressed. */
export interface Replacement {
  bytes: Uint8Array;
  meshopt?: { mode: string; count: number; byteStride: number; filter?: string };
}

/** Gives views new bytes, and leaves none of the old in the file. No view is renumbered. */
export function replaceViews(gltf: Gltf, replacements: Map<number, Replacement>): void {
  const { json } = gltf;
  const { bufferViews = [] } = json;
  const old = gltf.buffers.splice(0);
  json.buffers = [];
  const keep = (bytes: Uint8Array): { buffer: number; byteOffset: undefined; byteLength: number } => {
    gltf.buffers[json.buffers?.length ?? 0] = bytes;
    return {
      buffer: (json.buffers?.push({ byteLength: bytes.length }) ?? 0) - 1,
      byteOffset: undefined,
      byteLength: bytes.length,
    };
  };
  const bytesOf = ({
    buffer,
    byteOffset = 0,
    byteLength,
  }: Pick<GltfBufferView, 'buffer' | 'byteOffset' | 'byteLength'>): Uint8Array =>
    (old[buffer] as Uint8Array).subarray(byteOffset, byteOffset + byteLength);

  const packed = bufferViews.filter((view, index) => {
    const { bytes, meshopt } = replacements.get(index) ?? {};
    if (bytes && meshopt) {
      view.extensions = { ...view.extensions, EXT_meshopt_compression: { ...keep(bytes), ...meshopt } };
      view.byteLength = meshopt.count * meshopt.byteStride;
      return true;
    }
    const range = meshoptOf(view);
    Object.assign(range ?? view, keep(bytes ?? bytesOf(range ?? view)));
    return range !== undefined;
  });
  if (packed.length === 0) return;

  // Compressed views lie in a buffer that has no data, and that a reader fills.
  const name = Object.keys(objectAt(packed[0].extensions)).find((key) =>
    key.endsWith('_meshopt_compression'),
  ) as string;
  const fallback = { byteLength: 0, extensions: { [name]: { fallback: true } } };
  const buffer = json.buffers.push(fallback) - 1;
  for (const view of packed) {
    Object.assign(view, { buffer, byteOffset: fallback.byteLength });
    fallback.byteLength += 4 * Math.ceil(view.byteLength / 4);
  }
  for (const list of ['extensionsUsed', 'extensionsRequired'] as const)
    json[list] = [...new Set([...(json[list] ?? []), name])];
}
