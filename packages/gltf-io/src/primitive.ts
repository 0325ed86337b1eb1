import { type AccessorData, accessorCount, isIndexType, readAccessor, toFloats } from './accessor.ts';
import { itemAt, limits, wholeNumber } from './check.ts';
import { decodeDraco, dracoOf } from './draco.ts';
import type { Gltf } from './gltf.ts';
import type { GltfPrimitive } from './json.ts';

const TRIANGLES = 4;
const STRIP = 5;
const FAN = 6;

/** Attributes are read when asked for. Each is checked to have `vertexCount` elements of the right type. */
export interface PrimitiveData {
  vertexCount: number;
  /** Three vertex indices a triangle, all in range. Empty for points and lines. */
  triangles: Uint32Array;
  /** An attribute as stored; with `target`, that morph target's displacements. */
  attribute(name: string, target?: number): AccessorData | undefined;
  /** The same as floats. COLOR_n has three or four a vertex. */
  floats(name: string, target?: number): Float32Array | undefined;
}

/** Components an element. A morph target's TANGENT has three. */
const SIZES = new Map([
  ['POSITION', [3]],
  ['NORMAL', [3]],
  ['TANGENT', [4]],
  ['TEXCOORD', [2]],
  ['COLOR', [3, 4]],
  ['JOINTS', [4]],
  ['WEIGHTS', [4]],
]);

/** Old UniVRM writes -1 for "none". */
function present(index: number | undefined): number | undefined {
  return index === -1 || index === null ? undefined : index;
}

/** From the JSON alone, so that a caller can refuse a model before reading it. */
export function countTriangles(gltf: Gltf, primitive: GltfPrimitive): number {
  const mode = wholeNumber(primitive.mode ?? TRIANGLES, "a primitive's mode", FAN);
  const position = present(primitive.attributes.POSITION);
  if (mode < TRIANGLES || position === undefined) return 0;
  const corners = accessorCount(gltf, present(primitive.indices) ?? position);
  const count = mode === TRIANGLES ? Math.floor(corners / 3) : Math.max(corners - 2, 0);
  return wholeNumber(count, "a primitive's number of triangles", limits.triangles);
}

function readCorners(gltf: Gltf, primitive: GltfPrimitive, vertexCount: number): Uint32Array {
  const index = present(primitive.indices);
  if (index === undefined) {
    // The count alone is only a claim: reading proves that the data is there.
    readAccessor(gltf, primitive.attributes.POSITION);
    return new Uint32Array(vertexCount).map((_, vertex) => vertex);
  }
  const { type, componentType } = itemAt(gltf.json.accessors, index, 'accessor');
  if (type !== 'SCALAR' || !isIndexType(componentType)) {
    throw new Error(`accessor ${index} is used as indices, but does not hold unsigned integers`);
  }
  const { array } = readAccessor(gltf, index);
  return array instanceof Uint32Array ? array : new Uint32Array(array);
}

function triangleList(corners: Uint32Array, count: number, mode = TRIANGLES): Uint32Array {
  if (mode !== STRIP && mode !== FAN) return corners.subarray(0, 3 * count);
  const list = new Uint32Array(3 * count);
  for (let i = 0; i < count; i++) {
    list[3 * i] = corners[mode === STRIP ? i : i + 1];
    list[3 * i + 1] = corners[mode === STRIP ? i + 1 + (i % 2) : i + 2];
    list[3 * i + 2] = corners[mode === STRIP ? i + 2 - (i % 2) : 0];
  }
  return list;
}

export function readPrimitive(gltf: Gltf, primitive: GltfPrimitive): PrimitiveData {
  const triangleCount = countTriangles(gltf, primitive);
  const position = present(primitive.attributes.POSITION);
  const extension = dracoOf(primitive);
  const hasFallback = position !== undefined && gltf.json.accessors?.[position]?.bufferView !== undefined;
  const draco = extension && (gltf.draco || !hasFallback) ? decodeDraco(gltf, primitive, extension) : undefined;
  const vertexCount = draco?.vertexCount ?? (position === undefined ? 0 : accessorCount(gltf, position));

  let triangles: Uint32Array = new Uint32Array(0);
  if (triangleCount > 0) {
    triangles =
      draco?.indices ?? triangleList(readCorners(gltf, primitive, vertexCount), triangleCount, primitive.mode);
  }
  for (let i = 0; i < triangles.length; i++) {
    if (triangles[i] >= vertexCount) {
      throw new Error(`a primitive has ${vertexCount} vertices, but a triangle uses vertex ${triangles[i]}`);
    }
  }

  function attribute(name: string, target?: number): AccessorData | undefined {
    const accessors = target === undefined ? primitive.attributes : (primitive.targets?.[target] ?? {});
    const index = Object.hasOwn(accessors, name) ? present(accessors[name]) : undefined;
    if (index === undefined) return undefined;
    const what = `${name} (accessor ${index})`;
    let data = target === undefined ? draco?.attributes.get(name) : undefined;
    const count = data?.count ?? accessorCount(gltf, index);
    if (count !== vertexCount) throw new Error(`${what} has ${count} elements for ${vertexCount} vertices`);
    data ??= readAccessor(gltf, index);
    const sizes = target !== undefined && name === 'TANGENT' ? [3, 4] : SIZES.get(name.replace(/_\d+$/, ''));
    if (sizes && !sizes.includes(data.size)) throw new Error(`${what} should be VEC${sizes[0]}, but is ${data.type}`);
    return data;
  }

  function floats(name: string, target?: number): Float32Array | undefined {
    const data = attribute(name, target);
    return data && toFloats(data);
  }

  return { vertexCount, triangles, attribute, floats };
}
