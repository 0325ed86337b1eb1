import {
  countTriangles,
  dracoOf,
  type GltfPrimitive,
  itemAt,
  type PrimitiveData,
  readPrimitive,
} from '@celkit/gltf-io';
import { checkIndex, warnOfDamage } from '../errors.ts';
import type { Placement } from '../JointPlacer.ts';
import type { AttributeCache } from './AttributeCache.ts';
import { isGiven, listIn, textOf } from './json.ts';
import type { Source } from './Source.ts';
import type { SkeletonBuilder } from './skeleton.ts';

/** One primitive as one node shows it. */
export interface Part {
  node: number;
  mesh: number;
  /** One past the file's materials where it has none. */
  material: number;
  /** The names of its node and mesh. */
  names: string[];
  primitive: GltfPrimitive;
  data: PrimitiveData;
  /** The primitive's vertices that its triangles use. VRM exporters give every primitive those of the whole mesh. */
  vertices: Uint32Array;
  /** Indices into `vertices`. */
  triangles: Uint32Array;
  /** Four a vertex, with the skin's own joint indices. Absent for a rigid part. */
  skinning?: { joints: Uint16Array; weights: Float32Array };
}

export interface PlacedPart extends Part {
  placement: Placement;
  invisible: boolean;
  /** Where its vertices start in the merged mesh. */
  vertexStart: number;
}

export function readParts(source: Source, nodes: number[], cache: AttributeCache): Part[] {
  const { json, gltf } = source;
  const shown = nodes.flatMap((node) => {
    const { mesh, name } = itemAt(json.nodes, node, 'node');
    if (!isGiven(mesh)) return [];
    const { primitives, name: meshName } = itemAt(json.meshes, mesh, 'mesh');
    source.spend('meshParts', primitives.length);
    const names = [textOf(name), textOf(meshName)].filter((each) => each !== undefined);
    return primitives.flatMap((primitive) => {
      const triangles = countTriangles(gltf, primitive);
      source.spend('triangles', triangles);
      source.spend('decodedElements', source.countOf(primitive.attributes.POSITION));
      if ((primitive.mode ?? 4) < 4) source.assets.warn('Points and lines are left out: only triangles are drawn');
      return triangles > 0 ? [{ node, mesh: mesh as number, names, primitive }] : [];
    });
  });
  const materialCount = json.materials?.length ?? 0;
  return shown.map((entry): Part => {
    const { primitive, node } = entry;
    const data = readPrimitive(gltf, primitive);
    // Draco data can hold more than its accessors declare.
    source.spend('triangles', Math.max(data.triangles.length / 3 - countTriangles(gltf, primitive), 0));
    if (dracoOf(primitive)) source.spend('arrayBytes', data.vertexCount * 64);
    const check = (): number => checkIndex(primitive.material, materialCount, 'it is material');
    const stated = isGiven(primitive.material) ? source.forgiving("A primitive's material", check) : undefined;
    const material = stated ?? materialCount;
    const part = { ...entry, material, data, ...compact(data) };
    source.spend('vertices', part.vertices.length);
    const skin = json.nodes?.[node].skin;
    if (!isGiven(skin)) return part;
    return {
      ...part,
      skinning: readSkinning(source, part, listIn(itemAt(json.skins, skin, 'skin').joints).length, cache),
    };
  });
}

function compact({ vertexCount, triangles }: PrimitiveData): Pick<Part, 'vertices' | 'triangles'> {
  const renumbered = new Uint32Array(vertexCount);
  for (let i = 0; i < triangles.length; i++) renumbered[triangles[i]] = 1;
  const vertices = new Uint32Array(Math.min(vertexCount, triangles.length));
  let count = 0;
  for (let vertex = 0; vertex < vertexCount; vertex++) {
    if (!renumbered[vertex]) continue;
    renumbered[vertex] = count;
    vertices[count++] = vertex;
  }
  return { vertices: vertices.subarray(0, count), triangles: triangles.map((vertex) => renumbered[vertex]) };
}

/** Of more than four influences, the four strongest stay. */
function readSkinning(source: Source, part: Part, jointCount: number, cache: AttributeCache): Part['skinning'] {
  const { vertices } = part;
  let skinning: Part['skinning'];
  let stray = false;
  for (let set = 0; set < 4; set++) {
    const givenJoints = cache.read(part, `JOINTS_${set}`);
    const givenWeights = cache.read(part, `WEIGHTS_${set}`);
    if (!givenJoints || !givenWeights) break;
    skinning ??= { joints: new Uint16Array(vertices.length * 4), weights: new Float32Array(vertices.length * 4) };
    const { joints, weights } = skinning;
    for (let to = 0; to < joints.length; to++) {
      const from = vertices[to >> 2] * 4 + (to & 3);
      let slot = to;
      if (set > 0)
        for (let other = to & ~3; other <= (to | 3); other++) if (weights[other] < weights[slot]) slot = other;
      if (!(givenWeights[from] > weights[slot])) continue;
      const joint = givenJoints[from];
      const exists = joint >= 0 && joint < Math.min(jointCount, 0xffff);
      stray ||= !exists;
      if (!exists) continue;
      joints[slot] = joint;
      weights[slot] = givenWeights[from];
    }
  }
  if (stray) warnOfDamage(source.assets, 'A skin weight', 'its joint does not exist');
  return skinning;
}

/** Orders the parts by material, and gives each its joints and its place in the merged mesh. */
export function placeParts(source: Source, parts: Part[], builder: SkeletonBuilder): PlacedPart[] {
  const skinOf = (part: Part): number => source.json.nodes?.[part.node].skin as number;
  const weighted = new Map<number, Uint8Array>();
  for (const part of parts) {
    if (!part.skinning) continue;
    const { joints, weights } = part.skinning;
    const marks = weighted.get(skinOf(part)) ?? new Uint8Array(listIn(source.json.skins?.[skinOf(part)].joints).length);
    for (let i = 0; i < joints.length; i++) if (weights[i] > 0) marks[joints[i]] = 1;
    weighted.set(skinOf(part), marks);
  }
  const skins = builder.placeSkins(weighted);
  let vertexEnd = 0;
  return parts
    .toSorted((a, b) => a.material - b.material)
    .map((part) => {
      const placement = (part.skinning && skins.get(skinOf(part))) ?? builder.placeRigid(part.node);
      vertexEnd += part.vertices.length;
      return {
        ...part,
        placement,
        invisible: builder.isInvisible(part.node),
        vertexStart: vertexEnd - part.vertices.length,
      };
    });
}
