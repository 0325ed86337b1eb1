import { ARRAY_TYPES, alignTo4, bytesOf, type ComponentArray, layoutOf } from './components.ts';
import type { Gltf } from './gltf.ts';
import type { GltfAccessor, GltfAccessorType, GltfBufferView } from './json.ts';

const TARGETS = { vertices: 34962, indices: 34963 } as const;

export interface AccessorOptions {
  /** Leave out for data that is neither, such as animations and bind matrices. */
  use?: keyof typeof TARGETS;
  normalized?: boolean;
  /** Records min and max, which POSITION and an animation's times must have. */
  bounds?: boolean;
}

export function createGltf(generator = 'celkit'): Gltf {
  return { json: { asset: { version: '2.0', generator } }, buffers: [] };
}

/** Adds bytes, uncopied, as a buffer of their own, and gives the view's index. Writing joins such buffers. */
export function appendBufferView(
  { json, buffers }: Gltf,
  bytes: Uint8Array,
  fields: Pick<GltfBufferView, 'target' | 'byteStride'> = {},
): number {
  json.buffers ??= [];
  json.bufferViews ??= [];
  const buffer = json.buffers.push({ byteLength: bytes.length }) - 1;
  buffers[buffer] = bytes;
  return json.bufferViews.push({ buffer, byteLength: bytes.length, ...fields }) - 1;
}

function boundsOf(array: ComponentArray, size: number): Pick<GltfAccessor, 'min' | 'max'> {
  const min = new Array<number>(size).fill(Infinity);
  const max = new Array<number>(size).fill(-Infinity);
  for (let i = 0; i < array.length; i++) {
    min[i % size] = Math.min(min[i % size], array[i]);
    max[i % size] = Math.max(max[i % size], array[i]);
  }
  return { min, max };
}

function padRuns(bytes: Uint8Array, run: number): Uint8Array {
  if (run % 4 === 0) return bytes;
  const stride = alignTo4(run);
  const padded = new Uint8Array((bytes.length / run) * stride);
  for (let i = 0; i < bytes.length; i++) padded[Math.floor(i / run) * stride + (i % run)] = bytes[i];
  return padded;
}

/** Adds a tightly packed array, and gives the accessor's index. */
export function appendAccessor(
  gltf: Gltf,
  array: ComponentArray,
  type: GltfAccessorType,
  { use, normalized, bounds }: AccessorOptions = {},
): number {
  const componentType = Number(Object.entries(ARRAY_TYPES).find(([, ArrayType]) => array instanceof ArrayType)?.[0]);
  const { rows, columns } = layoutOf(type, componentType, 'a new accessor');
  const count = array.length / (rows * columns);
  if (!Number.isInteger(count) || count === 0) throw new Error(`${array.length} numbers make no ${type} accessor`);
  // Vertex attributes and matrix columns must start on multiples of four bytes.
  const run = rows * array.BYTES_PER_ELEMENT;
  const bytes = use === 'vertices' || columns > 1 ? padRuns(bytesOf(array), run) : bytesOf(array);
  const bufferView = appendBufferView(gltf, bytes, {
    ...(use && { target: TARGETS[use] }),
    ...(use === 'vertices' && run % 4 !== 0 && { byteStride: bytes.length / count }),
  });
  gltf.json.accessors ??= [];
  const optional = { ...(normalized && { normalized }), ...(bounds && boundsOf(array, rows * columns)) };
  return gltf.json.accessors.push({ bufferView, componentType, type, count, ...optional }) - 1;
}
