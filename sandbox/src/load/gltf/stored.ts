import { adoptStored, createMaterial, type FoundPrimitive, isCarrier, isStoredRecord } from '@celkit/character';
import type { GltfJson } from '@celkit/gltf-io';
import { gather } from '../arrays.ts';
import type { Model } from '../model.ts';
import { undisguise } from './disguise.ts';
import { isGiven, listIn, objectAt, textOf } from './json.ts';
import type { MaterialDraft } from './materials.ts';
import type { PlacedPart } from './parts.ts';
import type { Source } from './Source.ts';
import { restoreRig } from './storedRig.ts';
import { readUvMapping } from './transforms.ts';

/** The name of the node that holds the record, which outlasts a tool that drops all extras. */
export const recordNodeName = 'celkit_record';

/** What celkit's exporter added to a file. `drafts` load the carriers' images. */
export interface TakenStore {
  record: unknown;
  drafts: (MaterialDraft & { extras: unknown })[];
}

export function ownExtrasOf(owner: unknown): unknown {
  return objectAt(owner, 'extras').celkit;
}

/** Removes the record's node and its carriers from the JSON, which leaves the model as it was before them. */
export function takeStored(json: GltfJson): TakenStore | undefined {
  const { nodes = [], meshes = [], materials = [] } = json;
  const index = nodes.findLastIndex((node) => isStoredRecord(ownExtrasOf(node)) || node.name === recordNodeName);
  if (index < 0) return undefined;
  const { mesh = -1, extras, ...rest } = nodes[index];
  const carriers = meshes[mesh]?.primitives ?? [];
  const drafts = carriers.flatMap((primitive) => {
    const material = objectAt(materials[primitive.material ?? -1]);
    const texture = objectAt(material, 'pbrMetallicRoughness', 'baseColorTexture');
    if (!isGiven(texture.index)) return [];
    return {
      material: createMaterial(textOf(material.name) ?? 'Map', 0, 0),
      textures: new Map([['base' as const, texture]]),
      mapping: readUvMapping(undefined),
      extras: ownExtrasOf(primitive),
    };
  });

  // Only the end of a list can go without renumbering, and that is where they are unless a tool has moved them.
  nodes[index] = { ...rest, name: undefined };
  const isChild = nodes.some(({ children }) => listIn(children).includes(index));
  if (index === nodes.length - 1 && !isChild && !rest.children) {
    nodes.pop();
    for (const scene of json.scenes ?? [])
      scene.nodes &&= listIn(scene.nodes).filter((node) => node !== index) as number[];
  }
  if (mesh >= 0 && mesh === meshes.length - 1 && !nodes.some((node) => node.mesh === mesh)) meshes.pop();
  const used = new Set(meshes.flatMap(({ primitives }) => primitives.map(({ material }) => material)));
  while (isCarrier(ownExtrasOf(materials.at(-1))) && !used.has(materials.length - 1)) materials.pop();
  undisguise(json);
  return { record: objectAt(extras).celkit, drafts };
}

/** Gives the model back all that it was exported with. Its textures, and those of `taken.drafts`, are loaded. */
export function restoreStored(source: Source, taken: TakenStore | undefined, parts: PlacedPart[], model: Model): Model {
  if (!taken) return model;
  const { assets } = source;
  let indexEnd = 0;
  const primitives = parts.map(({ primitive, data, triangles, vertices, vertexStart, placement }): FoundPrimitive => {
    indexEnd += triangles.length;
    return {
      extras: ownExtrasOf(primitive),
      indexStart: indexEnd - triangles.length,
      indexCount: triangles.length,
      vertexStart,
      matrix: placement.matrix,
      attribute(name: string): Float32Array | undefined {
        if (isGiven(primitive.attributes[name])) source.spend('decodedElements', data.vertexCount);
        const values = data.floats(name);
        return values && gather(values, vertices, values.length / data.vertexCount);
      },
    };
  });
  const carriers = taken.drafts.flatMap(({ extras, material: { name, maps } }) => {
    const image = maps.base && assets.images[maps.base.image];
    return image ? { extras, image: image.name === name ? image : { ...image, name } } : [];
  });

  // Preparation must not meet the images that it made itself, and would take them for painted ones.
  const own = new Set(model.materials.flatMap(({ maps }) => Object.values(maps).map(({ image }) => image)));
  const kept = assets.images.slice(0, Math.max(-1, ...own) + 1);
  const plain = { ...model, fileName: '', images: kept, warnings: [] };
  const {
    fileName: _,
    images,
    warnings,
    ...adopted
  } = adoptStored(plain, { record: taken.record, primitives, carriers });
  assets.images.splice(0, assets.images.length, ...images);
  for (const warning of warnings) assets.warn(warning);
  return restoreRig(source, adopted, primitives);
}
