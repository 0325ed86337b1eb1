import type { GltfAccessorType } from './json.ts';

export type ComponentArray = Int8Array | Uint8Array | Int16Array | Uint16Array | Uint32Array | Float32Array;

export interface ComponentArrayType {
  new (length: number): ComponentArray;
  new (buffer: ArrayBufferLike, byteOffset: number, length: number): ComponentArray;
  BYTES_PER_ELEMENT: number;
}

export const COMPONENT = { int8: 5120, uint8: 5121, int16: 5122, uint16: 5123, uint32: 5125, float: 5126 } as const;

export const ARRAY_TYPES: Record<number, ComponentArrayType> = {
  5120: Int8Array,
  5121: Uint8Array,
  5122: Int16Array,
  5123: Uint16Array,
  5125: Uint32Array,
  5126: Float32Array,
};

const SHAPES = { SCALAR: [1, 1], VEC2: [2, 1], VEC3: [3, 1], VEC4: [4, 1], MAT2: [2, 2], MAT3: [3, 3], MAT4: [4, 4] };

export interface Layout {
  ArrayType: ComponentArrayType;
  rows: number;
  columns: number;
  /** A matrix's columns start on multiples of four bytes. */
  columnBytes: number;
  elementBytes: number;
}

export function alignTo4(length: number): number {
  return Math.ceil(length / 4) * 4;
}

export function layoutOf(type: GltfAccessorType, componentType: number, what: string): Layout {
  if (!Object.hasOwn(ARRAY_TYPES, componentType)) throw new Error(`${what} has unknown componentType ${componentType}`);
  if (!Object.hasOwn(SHAPES, type)) throw new Error(`${what} has unknown type ${type}`);
  const ArrayType = ARRAY_TYPES[componentType];
  const [rows, columns] = SHAPES[type];
  const tight = rows * ArrayType.BYTES_PER_ELEMENT;
  const columnBytes = columns > 1 ? alignTo4(tight) : tight;
  return { ArrayType, rows, columns, columnBytes, elementBytes: columns * columnBytes };
}

export function bytesOf({ buffer, byteOffset, byteLength }: ArrayBufferView): Uint8Array {
  return new Uint8Array(buffer, byteOffset, byteLength);
}
