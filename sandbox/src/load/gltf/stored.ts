import {
  adoptStored,
  createMaterial,
  type FoundPrimitive,
  isCarrier,
  isStoredRecord,
  readRecordMaps,
} from '@celkit/character';
import type { GltfJson, GltfPrimitive } from '@celkit/gltf-io';
import { gather } from '../arrays.ts';
import type { Model } from '../model.ts';
import { undisguise } from './disguise.ts';
import { isGiven, listIn, objectAt, textOf } from './json.ts';
import type { MaterialDraft } from './materials.ts';
import type { PlacedPart } from './parts.ts';
import type { Source } from './Source.ts';
import { renumberHumanoid, restoreRig, rigWarning } from './storedRig.ts';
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

/** Where a tool has dropped its extras, a carrier is still a clear, textured triangle with no size. */
function carriesImage({ accessors, materials }: GltfJson, primitive: GltfPrimitive): boolean {
  if (isCarrier(ownExtrasOf(primitive))) return true;
  const { count, min, max } = objectAt(accessors?.[primitive.attributes.POSITION]);
  const { baseColorFactor, baseColorTexture } = objectAt(materials?.[primitive.material ?? -1], 'pbrMetallicRoughness');
  const isPoint = count === 3 && Array.isArray(min) && JSON.stringify(min) === JSON.stringify(max);
  return isPoint && listIn(baseColorFactor)[3] === 0 && isGiven(baseColorTexture);
}

/** Takes the carriers out of the scene, wherever a tool has put them. */
function takeCarriers(json: GltfJson): GltfPrimitive[] {
  const { nodes = [], meshes = [] } = json;
  const emptied = new Set<number | undefined>();
  const carriers = meshes.flatMap((mesh, index) => {
    const own = mesh.primitives.filter((primitive) => carriesImage(json, primitive));
    if (own.length > 0 && own.length === mesh.primitives.length) emptied.add(index);
    else if (own.length > 0) mesh.primitives = mesh.primitives.filter((primitive) => !own.includes(primitive));
    return own;
  });
  for (const node of nodes) if (emptied.has(node.mesh)) Object.assign(node, { mesh: undefined, skin: undefined });
  while (emptied.has(meshes.length - 1)) meshes.pop();
  return carriers;
}

/** Removes the record's node and its carriers from the JSON, which leaves the model as it was before them. */
export function takeStored(json: GltfJson): TakenStore | undefined {
  const { nodes = [], meshes = [], materials = [] } = json;
  const index = nodes.findLastIndex((node) => isStoredRecord(ownExtrasOf(node)) || node.name === recordNodeName);
  const carriers = takeCarriers(json);
  if (index < 0 && carriers.length === 0) return undefined;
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
  if (index < 0) return { record: undefined, drafts };

  // Only the end of a list can go without renumbering, and that is where they are unless a tool has moved them.
  const { extras, ...rest } = nodes[index];
  nodes[index] = { ...rest, name: undefined };
  const isChild = nodes.some(({ children }) => listIn(children).includes(index));
  if (index === nodes.length - 1 && !isChild && !rest.children && !isGiven(rest.mesh)) {
    nodes.pop();
    for (const scene of json.scenes ?? [])
      scene.nodes &&= listIn(scene.nodes).filter((node) => node !== index) as number[];
  }
  const used = new Set(meshes.flatMap(({ primitives }) => primitives.map(({ material }) => material)));
  while (isCarrier(ownExtrasOf(materials.at(-1))) && !used.has(materials.length - 1)) materials.pop();
  undisguise(json);
  return { record: objectAt(extras).celkit, drafts };
}

/** Optimisers renumber textures and nodes, and leave the numbers in extras as they were. The record has no such numbers. */
export function dropStaleNumbers(json: GltfJson, taken: TakenStore | undefined): void {
  if (!taken) return;
  renumberHumanoid(json);
  if (objectAt(taken.record).maps)
    for (const material of json.materials ?? []) delete objectAt(ownExtrasOf(material)).maps;
}

/** Gives the model back all that it was exported with. Its textures, and those of `taken.drafts`, are loaded. */
export async function restoreStored(
  source: Source,
  taken: TakenStore | undefined,
  parts: PlacedPart[],
  model: Model,
): Promise<Model> {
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
  const inRecord = readRecordMaps(taken.record);
  for (const [at, image] of (await assets.addImages(inRecord, () => {})).entries())
    if (image !== undefined) carriers.push({ extras: inRecord[at].extras, image: assets.images[image] });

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
  const rigged = restoreRig(source.json, adopted, primitives);
  // One tool's work is one warning.
  if (!rigged) warnings.push([...warnings.splice(0), rigWarning].join('. '));
  for (const warning of warnings) assets.warn(warning);
  return rigged ?? adopted;
}
