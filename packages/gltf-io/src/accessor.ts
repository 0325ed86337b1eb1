import { readBufferView } from './bufferView.ts';
import { itemAt, limits, sliceWithin, wholeNumber } from './check.ts';
import { bytesOf, COMPONENT, type ComponentArray, type Layout, layoutOf } from './components.ts';
import type { Gltf } from './gltf.ts';
import type { GltfAccessor, GltfAccessorType } from './json.ts';

export interface AccessorData {
  /** A tightly packed copy, in the accessor's own component type. */
  array: ComponentArray;
  type: GltfAccessorType;
  count: number;
  /** Components an element. */
  size: number;
  normalized: boolean;
}

interface Location {
  bufferView?: number;
  byteOffset?: number;
}

function readElements(gltf: Gltf, where: Location, count: number, layout: Layout, what: string): ComponentArray {
  const { ArrayType, rows, columns, columnBytes, elementBytes } = layout;
  const view = itemAt(gltf.json.bufferViews, where.bufferView, 'bufferView');
  const stride = wholeNumber(view.byteStride || elementBytes, `the byteStride of ${what}`);
  if (stride < elementBytes) throw new Error(`${what} has ${elementBytes}-byte elements only ${stride} bytes apart`);
  const width = ArrayType.BYTES_PER_ELEMENT;
  const length = count && (count - 1) * stride + (columns - 1) * columnBytes + rows * width;
  const source = sliceWithin(readBufferView(gltf, where.bufferView as number), where.byteOffset, length, what);
  const array = new ArrayType(count * rows * columns);
  if (length === array.byteLength) {
    bytesOf(array).set(source);
    return array;
  }
  // Whole components where alignment allows, otherwise bytes.
  const unit = source.byteOffset % width === 0 && stride % width === 0 ? width : 1;
  const from = unit === 1 ? source : new ArrayType(source.buffer, source.byteOffset, length / width);
  const to = unit === 1 ? bytesOf(array) : array;
  const run = (rows * width) / unit;
  for (let element = 0, out = 0; element < count; element++) {
    for (let column = 0; column < columns; column++) {
      const start = (element * stride + column * columnBytes) / unit;
      for (let i = 0; i < run; i++) to[out++] = from[start + i];
    }
  }
  return array;
}

export function isIndexType(componentType: number): boolean {
  return componentType === COMPONENT.uint8 || componentType === COMPONENT.uint16 || componentType === COMPONENT.uint32;
}

function applySparse(gltf: Gltf, accessor: GltfAccessor, array: ComponentArray, layout: Layout, what: string): void {
  if (!accessor.sparse) return;
  const { indices, values } = accessor.sparse;
  const count = wholeNumber(accessor.sparse.count, `the sparse count of ${what}`, accessor.count);
  if (count === 0) return;
  if (!values || !isIndexType(indices?.componentType)) throw new Error(`${what} has damaged sparse data`);
  const indexLayout = layoutOf('SCALAR', indices.componentType, what);
  const targets = readElements(gltf, indices, count, indexLayout, `the sparse indices of ${what}`);
  const replacements = readElements(gltf, values, count, layout, `the sparse values of ${what}`);
  const size = layout.rows * layout.columns;
  for (let i = 0; i < count; i++) {
    if (targets[i] >= accessor.count) {
      throw new Error(`${what} has ${accessor.count} elements, but a sparse index of ${targets[i]}`);
    }
    for (let k = 0; k < size; k++) array[targets[i] * size + k] = replacements[i * size + k];
  }
}

/** An accessor of zeros costs a file nothing, so its size is held to what the rest of the file could need. */
function mostZeroElements({ buffers }: Gltf): number {
  return 65536 + 16 * buffers.reduce((sum, bytes) => sum + (bytes?.length ?? 0), 0);
}

export function accessorCount(gltf: Gltf, index: number): number {
  const { count } = itemAt(gltf.json.accessors, index, 'accessor');
  return wholeNumber(count, `the count of accessor ${index}`, limits.elements);
}

/** Any accessor: interleaved, sparse or compressed with meshopt. Draco data is read through `readPrimitive`. */
export function readAccessor(gltf: Gltf, index: number): AccessorData {
  const accessor = itemAt(gltf.json.accessors, index, 'accessor');
  const what = `accessor ${index}`;
  const layout = layoutOf(accessor.type, accessor.componentType, what);
  const count = accessorCount(gltf, index);
  wholeNumber(count * layout.elementBytes, `the size of ${what}`, limits.bytes);
  const size = layout.rows * layout.columns;
  // Old UniVRM writes -1 for "none".
  const hasData = (accessor.bufferView ?? -1) !== -1;
  if (!hasData && count > mostZeroElements(gltf)) throw new Error(`${what} claims ${count} elements but has no data`);
  const array = hasData ? readElements(gltf, accessor, count, layout, what) : new layout.ArrayType(count * size);
  applySparse(gltf, accessor, array, layout, what);
  return { array, type: accessor.type, count, size, normalized: accessor.normalized === true };
}

/** The values that the components stand for. Floats are returned as they are, not copied. */
export function toFloats({ array, normalized }: AccessorData): Float32Array {
  if (array instanceof Float32Array) return array;
  const floats = new Float32Array(array);
  if (!normalized) return floats;
  const isSigned = array instanceof Int8Array || array instanceof Int16Array;
  const most = 2 ** (8 * array.BYTES_PER_ELEMENT - Number(isSigned)) - 1;
  for (let i = 0; i < floats.length; i++) floats[i] = Math.max(floats[i] / most, -1);
  return floats;
}

/** An accessor's values as floats. With `type`, an accessor of another type is refused. */
export function readFloats(gltf: Gltf, index: number, type?: GltfAccessorType): Float32Array {
  const data = readAccessor(gltf, index);
  if (type && data.type !== type) throw new Error(`accessor ${index} should be ${type}, but is ${data.type}`);
  return toFloats(data);
}
