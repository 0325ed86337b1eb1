import { itemAt, limits, sliceWithin, wholeNumber } from './check.ts';
import type { Gltf } from './gltf.ts';
import type { GltfMeshoptExtension, GltfProperty } from './json.ts';

export function meshoptOf({ extensions }: GltfProperty): GltfMeshoptExtension | undefined {
  const extension = extensions?.EXT_meshopt_compression ?? extensions?.KHR_meshopt_compression;
  return extension as GltfMeshoptExtension | undefined;
}

function bufferBytes(gltf: Gltf, index: number): Uint8Array {
  itemAt(gltf.json.buffers, index, 'buffer');
  const bytes = gltf.buffers[index];
  if (!bytes) throw new Error(`buffer ${index} holds no data`);
  return bytes;
}

// Many accessors share one compressed view.
const decompressed = new WeakMap<GltfMeshoptExtension, Uint8Array>();

// Meshopt's best case, a constant stream, shrinks about a thousandfold.
const MOST_EXPANSION = 2048;

// Any number of views can decompress the same few bytes, so a file also has a total.
const totals = new WeakMap<Gltf, number>();
const FREE_BYTES = 2 ** 27;
const USUAL_EXPANSION = 64;

function decompress(gltf: Gltf, packed: GltfMeshoptExtension, what: string): Uint8Array {
  if (!gltf.meshopt) throw new Error(`${what} is compressed with meshopt, and no decoder was given`);
  const source = sliceWithin(bufferBytes(gltf, packed.buffer), packed.byteOffset, packed.byteLength, what);
  const count = wholeNumber(packed.count, `the count of ${what}`, limits.elements);
  const stride = wholeNumber(packed.byteStride, `the byteStride of ${what}`, 256);
  const size = wholeNumber(count * stride, `the decompressed size of ${what}`, limits.bytes);
  const strideFits = packed.mode === 'ATTRIBUTES' ? stride > 0 && stride % 4 === 0 : stride === 2 || stride === 4;
  const damaged = `${what} holds damaged meshopt data`;
  if (!strideFits || size > source.length * MOST_EXPANSION) throw new Error(damaged);
  const total = (totals.get(gltf) ?? 0) + size;
  const stored = gltf.buffers.reduce((sum, buffer) => sum + (buffer?.length ?? 0), 0);
  totals.set(gltf, wholeNumber(total, 'the size of all meshopt data', FREE_BYTES + stored * USUAL_EXPANSION));
  const bytes = new Uint8Array(size);
  try {
    gltf.meshopt.decodeGltfBuffer(bytes, count, stride, source, packed.mode, packed.filter);
  } catch (cause) {
    throw new Error(damaged, { cause });
  }
  decompressed.set(packed, bytes);
  return bytes;
}

/** A view's bytes, decompressed if need be. They are shared, not copied. */
export function readBufferView(gltf: Gltf, index: number): Uint8Array {
  const view = itemAt(gltf.json.bufferViews, index, 'bufferView');
  const what = `bufferView ${index}`;
  const packed = meshoptOf(view);
  if (packed && (gltf.meshopt || !gltf.buffers[view.buffer])) {
    return decompressed.get(packed) ?? decompress(gltf, packed, what);
  }
  return sliceWithin(bufferBytes(gltf, view.buffer), view.byteOffset, view.byteLength, what);
}
