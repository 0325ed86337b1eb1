import { appendBufferView, COMPONENT, type Gltf, type GltfJson, type GltfProperty, isObject } from '@celkit/gltf-io';
import { type Json, objectAt } from '../load/gltf/json.ts';

type ListName = 'nodes' | 'meshes' | 'materials' | 'textures' | 'images' | 'samplers' | 'accessors' | 'animations';

/** Adds to one of the file's lists, and gives the item's index. */
export function append<Name extends ListName>(
  json: GltfJson,
  name: Name,
  item: NonNullable<GltfJson[Name]>[number],
): number {
  json[name] ??= [];
  return (json[name] as unknown[]).push(item) - 1;
}

/** Sets or, with `undefined`, removes fields of `extras.celkit`, and leaves all other extras alone. */
export function setOwnExtras(owner: GltfProperty, fields: Json): void {
  const { celkit, ...others } = isObject(owner.extras) ? owner.extras : { value: owner.extras };
  const present = (object: Json): Json | undefined => {
    const entries = Object.entries(object).filter(([, value]) => value !== undefined);
    return entries.length > 0 ? Object.fromEntries(entries) : undefined;
  };
  owner.extras = present({ ...others, celkit: present({ ...objectAt(celkit), ...fields }) });
}

export function useExtension(json: GltfJson, name: string): void {
  if (!json.extensionsUsed?.includes(name)) json.extensionsUsed = [...(json.extensionsUsed ?? []), name];
}

/** Every reference to a texture within a material, with the object that holds it. */
export function textureReferences(owner: unknown): { owner: Json; key: string; index: number }[] {
  return Object.entries(objectAt(owner)).flatMap(([key, value]) => {
    const { index } = objectAt(value);
    return typeof index === 'number' ? { owner: owner as Json, key, index } : textureReferences(value);
  });
}

/** An accessor that is zero but for `values` at `indices`, which rise. Some readers need at least one. */
export function appendSparse(
  gltf: Gltf,
  type: 'SCALAR' | 'VEC2' | 'VEC3',
  count: number,
  indices: number[],
  values: Float32Array,
): number {
  const size = values.length / indices.length;
  const bound = (pick: (a: number, b: number) => number): number[] =>
    Array.from({ length: size }, (_, axis) => {
      let best = indices.length < count ? 0 : values[axis];
      for (let at = axis; at < values.length; at += size) best = pick(best, values[at]);
      return best;
    });
  const viewOf = ({ buffer }: ArrayBufferView): number => appendBufferView(gltf, new Uint8Array(buffer));
  const isShort = count <= 0xffff;
  const sparse = {
    count: indices.length,
    indices: {
      bufferView: viewOf(isShort ? Uint16Array.from(indices) : Uint32Array.from(indices)),
      componentType: isShort ? COMPONENT.uint16 : COMPONENT.uint32,
    },
    values: { bufferView: viewOf(values) },
  };
  const bounds = type === 'VEC3' && { min: bound(Math.min), max: bound(Math.max) };
  return append(gltf.json, 'accessors', { componentType: COMPONENT.float, type, count, ...bounds, sparse });
}

/** As short as their range allows. */
export function compactIndices(corners: Uint32Array, vertexCount: number): Uint16Array | Uint32Array {
  return vertexCount < 0xffff ? Uint16Array.from(corners) : corners;
}
