import { describeStored, type Material, type StoreRequest, type Vec4 } from '@celkit/character';
import { readNodeTree } from '@celkit/gltf-io';
import { readEmission } from '../../load/gltf/emission.ts';
import { numbersOr, objectAt } from '../../load/gltf/json.ts';
import { recordNodeName } from '../../load/gltf/stored.ts';
import type { Draft } from '../draft.ts';
import { isSolid, takeRecordMaps } from '../guard/maps.ts';
import { guardMaterials } from '../guard/materials.ts';
import { writeSpares } from '../guard/spares.ts';
import { append, setOwnExtras } from '../json.ts';
import { writeArray } from './attributes.ts';
import { writeCarriers } from './carriers.ts';

/** What preparation starts from, and so cannot make again. */
const sourceAttribute = /^_COLOR_0$|^_CELKIT_SOURCE_/;

/** What loaders will read for one of the source's materials, if its primitives agree and show it as it is. */
function plainReading({ gltf, slots, textures, prepared }: Draft, source: number): StoreRequest['plain'][number] {
  const used = new Set(slots.filter((slot) => slot.source === source).map(({ primitive }) => primitive.material));
  const material = gltf.json.materials?.[[...used][0] ?? -1];
  if (used.size !== 1 || !material || objectAt(material, 'extras', 'celkit').shown) return { fields: {} };
  const { baseColorFactor, baseColorTexture } = material.pbrMetallicRoughness ?? {};
  const fields: Partial<Material> = {
    baseColor: numbersOr(baseColorFactor, [1, 1, 1, 1]) as Vec4,
    emissionColor: readEmission(objectAt(material)),
    doubleSided: material.doubleSided === true,
    alphaMode: material.alphaMode === 'BLEND' ? 'blend' : material.alphaMode === 'MASK' ? 'mask' : 'opaque',
    ...(material.alphaMode === 'MASK' && { alphaCutoff: material.alphaCutoff ?? 0.5 }),
  };
  const { images, materials } = prepared.character;
  const own = materials.flatMap(({ maps }, part) =>
    maps.base && prepared.parts[part].source === source ? images[maps.base.image] : [],
  );
  return { fields, base: own.find((image) => textures.holds(baseColorTexture?.index, image)) };
}

/** Adds the record of a preparation, with the attributes and images that it names. `guards` readies it for optimisers. */
export function writeStored(
  draft: Draft,
  extra: Pick<StoreRequest, 'look' | 'corrections' | 'named'>,
  guards: boolean,
): void {
  const { gltf, slots, source, prepared } = draft;
  const { json } = gltf;
  const names = slots.flatMap(({ primitive }) => Object.keys(primitive.attributes));
  const { record, arrays, carried } = describeStored({
    ...extra,
    source,
    prepared,
    pieces: slots,
    plain: source.materials.map((_, index) => {
      const reading = plainReading(draft, index);
      return { ...reading, isSolid: guards && reading.base && isSolid(reading.base) };
    }),
    attributes: names.filter((name) => name !== '_COLOR_0'),
  });
  for (const array of arrays) writeArray(draft, array);
  for (const [index, { primitive }] of slots.entries()) setOwnExtras(primitive, { primitive: index });
  if (guards) {
    for (const array of arrays) if (sourceAttribute.test(array.attribute)) writeSpares(draft, array);
    record.maps = takeRecordMaps(draft, carried);
    guardMaterials(draft);
  }

  if (!json.scenes?.length) {
    const { parents } = readNodeTree(json);
    Object.assign(json, { scene: 0, scenes: [{ nodes: [...parents.keys()].filter((node) => parents[node] < 0) }] });
  }
  const mesh = writeCarriers(draft, carried);
  const node = append(json, 'nodes', { name: recordNodeName, mesh, extras: { celkit: record } });
  const scene = json.scenes?.[json.scene ?? 0] ?? {};
  scene.nodes = [...(scene.nodes ?? []), node];
  // The look that the first release stored has moved to the record.
  setOwnExtras(json.asset, { look: undefined });
  // glTF allows no empty list.
  for (const [name, list] of Object.entries(json))
    if (Array.isArray(list) && list.length === 0) delete objectAt(json)[name];
}
