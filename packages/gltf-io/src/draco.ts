import type { AccessorData } from './accessor.ts';
import { readBufferView } from './bufferView.ts';
import { isObject, itemAt, limits, wholeNumber } from './check.ts';
import { type ComponentArray, type ComponentArrayType, layoutOf } from './components.ts';
import type { DracoModule } from './decoders.ts';
import type { Gltf } from './gltf.ts';
import type { GltfDracoExtension, GltfPrimitive } from './json.ts';

export interface DracoGeometry {
  vertexCount: number;
  indices: Uint32Array;
  attributes: Map<string, AccessorData>;
}

/** Draco's DataType for each componentType. */
const DATA_TYPES: Record<number, number> = { 5120: 1, 5121: 2, 5122: 3, 5123: 4, 5125: 6, 5126: 9 };
const DAMAGED = 'a primitive holds damaged Draco data';

export function dracoOf({ extensions }: GltfPrimitive): GltfDracoExtension | undefined {
  return extensions?.KHR_draco_mesh_compression as GltfDracoExtension | undefined;
}

function copyOut(
  draco: DracoModule,
  ArrayType: ComponentArrayType,
  length: number,
  fill: (byteLength: number, pointer: number) => boolean,
): ComponentArray {
  const byteLength = wholeNumber(length * ArrayType.BYTES_PER_ELEMENT, 'the size of Draco data', limits.bytes);
  const pointer = draco._malloc(byteLength);
  try {
    if (!pointer || !fill(byteLength, pointer)) throw new Error(DAMAGED);
    return new ArrayType(draco.HEAPU8.buffer, pointer, length).slice();
  } finally {
    draco._free(pointer);
  }
}

export function decodeDraco(gltf: Gltf, primitive: GltfPrimitive, extension: GltfDracoExtension): DracoGeometry {
  const { draco } = gltf;
  if (!draco) throw new Error('a primitive is compressed with Draco, and no decoder was given');
  const bytes = readBufferView(gltf, extension.bufferView);
  const decoder = new draco.Decoder();
  const mesh = new draco.Mesh();
  try {
    if (!isObject(extension.attributes) || !decoder.DecodeArrayToMesh(bytes, bytes.length, mesh).ok()) {
      throw new Error(DAMAGED);
    }
    const count = wholeNumber(mesh.num_points(), 'the number of Draco vertices', limits.elements);
    const faces = wholeNumber(mesh.num_faces(), 'the number of Draco triangles', limits.triangles);
    const attributes = new Map<string, AccessorData>();
    for (const [name, id] of Object.entries(extension.attributes)) {
      if (!Object.hasOwn(primitive.attributes, name)) continue;
      const { type, componentType, normalized } = itemAt(gltf.json.accessors, primitive.attributes[name], 'accessor');
      const { ArrayType, rows: size } = layoutOf(type, componentType, name);
      const attribute = decoder.GetAttributeByUniqueId(mesh, id);
      if (!attribute.ptr || attribute.num_components() !== size) throw new Error(`${DAMAGED} for ${name}`);
      const array = copyOut(draco, ArrayType, count * size, (byteLength, pointer) =>
        decoder.GetAttributeDataArrayForAllPoints(mesh, attribute, DATA_TYPES[componentType], byteLength, pointer),
      );
      attributes.set(name, { array, type, count, size, normalized: normalized === true });
    }
    const indices = copyOut(draco, Uint32Array, 3 * faces, (byteLength, pointer) =>
      decoder.GetTrianglesUInt32Array(mesh, byteLength, pointer),
    );
    return { vertexCount: count, indices: indices as Uint32Array, attributes };
  } finally {
    draco.destroy(mesh);
    draco.destroy(decoder);
  }
}
