import type { Gltf, GltfProperty } from '@celkit/gltf-io';
import { vrm0Properties } from '../../load/gltf/disguise.ts';
import { objectAt } from '../../load/gltf/json.ts';
import { ownExtrasOf, takeStored } from '../../load/gltf/stored.ts';
import { setOwnExtras, textureReferences } from '../json.ts';
import { imageOfTexture } from '../Textures.ts';

function isAdded(item: GltfProperty | undefined): boolean {
  return objectAt(item, 'extras', 'celkit').added === true;
}

/** Nothing is renumbered, since extensions that we do not know may count on the numbers: only a list's end can go. */
function trim<Item>(list: Item[] = [], isSpare: (item: Item, index: number) => boolean): Item[] {
  return list.splice(list.findLastIndex((item, index) => !isSpare(item, index)) + 1);
}

/** Removes what an earlier export added, so that a file does not grow each time. */
export function stripStored({ json, buffers }: Gltf): void {
  if (!takeStored(json)) return;
  vrm0Properties(json)?.splice(json.materials?.length ?? 0);
  for (const material of json.materials ?? []) {
    const pbr = material.pbrMetallicRoughness;
    if (objectAt(ownExtrasOf(material)).keepsUvs) delete objectAt(pbr).metallicRoughnessTexture;
    setOwnExtras(material, { material: undefined, keepsUvs: undefined });
  }
  for (const primitive of (json.meshes ?? []).flatMap(({ primitives }) => primitives)) {
    const { attributes } = primitive;
    const spares = Object.entries(objectAt(ownExtrasOf(primitive), 'spares'));
    for (const [, spare] of spares) delete attributes[String(objectAt(spare).attribute)];
    // It was white, and only made way for the spare.
    if (spares.some(([name]) => name === '_COLOR_0')) delete attributes.COLOR_0;
    setOwnExtras(primitive, { primitive: undefined, spares: undefined });
    for (const [name, accessor] of Object.entries(attributes))
      if (isAdded(json.accessors?.[accessor])) delete attributes[name];
  }

  const attributes = new Set(
    json.meshes?.flatMap(({ primitives }) =>
      primitives.flatMap((each) => [each.indices, ...Object.values(each.attributes)]),
    ),
  );
  const textures = new Set(json.materials?.flatMap(textureReferences).map(({ index }) => index));
  trim(json.textures, (texture, index) => isAdded(texture) && !textures.has(index));
  const images = new Set(json.textures?.map(imageOfTexture));
  const removed = [
    ...trim(json.images, (image, index) => isAdded(image) && !images.has(index)),
    ...trim(json.accessors, (accessor, index) => isAdded(accessor) && !attributes.has(index)),
  ];
  const freed = new Set(removed.map(({ bufferView }) => bufferView));
  for (const { bufferView } of [...(json.images ?? []), ...(json.accessors ?? [])]) freed.delete(bufferView);
  const [first] = trim(json.bufferViews, (_, index) => freed.has(index));

  const end = first?.byteOffset ?? 0;
  const buffer = json.buffers?.[first?.buffer];
  const ranges = json.bufferViews
    ?.flatMap((view) => [view, ...Object.values(view.extensions ?? {})])
    .map((range) => objectAt(range));
  const isTail = ranges?.every(
    (range) => range.buffer !== first?.buffer || Number(range.byteOffset ?? 0) + Number(range.byteLength) <= end,
  );
  if (buffer && end > 0 && isTail) {
    buffer.byteLength = end;
    buffers[first.buffer] = buffers[first.buffer]?.subarray(0, end);
  }
}
