import {
  type Clip,
  type FoundPrimitive,
  type Morph,
  type Sealed,
  type Skeleton,
  type StoredRig,
  type Track,
  unseal,
} from '@celkit/character';
import type { GltfJson } from '@celkit/gltf-io';
import { join } from '../arrays.ts';
import type { Model } from '../model.ts';
import { listIn, objectAt, textOf } from './json.ts';

export const rigWarning =
  'Its bones or animations have changed since celkit exported it, so any IK, and morphs that glTF lacks, are left out';

/** Throws if it is damaged. */
export function readRig({ asset }: GltfJson): StoredRig | undefined {
  const { rig } = objectAt(asset, 'extras', 'celkit');
  return rig === undefined ? undefined : unseal(rig as Sealed<StoredRig>);
}

export function sumOfValues(tracks: Pick<Track, 'values'>[]): number {
  return tracks.reduce((sum, { values }) => values.reduce((own, value) => own + Math.abs(value), sum), 0);
}

/** Nothing if the rig no longer fits the model. */
export function restoreRig(json: GltfJson, model: Model, primitives: FoundPrimitive[]): Model | undefined {
  try {
    const rig = model.stored && readRig(json);
    return rig ? withRig(model, rig, primitives) : model;
  } catch {
    return undefined;
  }
}

/** Finds the humanoid's bones again by the names that the rig has for them. */
export function renumberHumanoid(json: GltfJson): void {
  const { nodes = [] } = json;
  const own = objectAt(json.asset, 'extras', 'celkit');
  const humanoid = objectAt(own.humanoid);
  const bones = listIn(objectAt(own.rig, 'content').bones);
  for (const [part, node] of Object.entries(humanoid)) {
    const name = textOf(objectAt(bones[node as number]).name);
    if (!name || nodes[node as number]?.name === name) continue;
    const found = nodes.findIndex((other) => other.name === name);
    humanoid[part] = found < 0 ? undefined : found;
  }
}

function withRig(model: Model, rig: StoredRig, primitives: FoundPrimitive[]): Model {
  const { skeleton, clips, stored } = model;
  const sameBones = rig.bones.every(({ name }, index) => !textOf(name) || skeleton.bones[index].name === name);
  // Solved a second time, a baked animation would be bent twice.
  const isSolved = rig.bones.some(({ ik, inherit }) => ik || inherit);
  const originals = clips.map(({ tracks }) => {
    const sum = sumOfValues(tracks);
    return rig.clips.find((clip) => Math.abs(clip.sum - sum) <= 1e-9 * sum);
  });
  if (!sameBones || (isSolved && originals.includes(undefined))) throw new Error('the rig does not fit');

  const known = new Map(rig.morphs.map(({ target }, index) => [target, index]));
  const added = model.morphs.filter(({ name }) => !known.has(name));
  const places = model.morphs.map((morph) => known.get(morph.name) ?? rig.morphs.length + added.indexOf(morph));
  const morphs = rig.morphs.map(({ target, materials, ...fields }): Morph => {
    const changes = materials?.flatMap((change) =>
      (stored?.origins ?? []).flatMap((origin, material) =>
        origin === change.material ? { ...change, material } : [],
      ),
    );
    // A group's target is the sum of its members, for viewers that have no groups.
    const pieces = fields.group ? [] : model.morphs.filter(({ name }) => name === target);
    return { ...fields, ...joinMorphs(pieces), ...(changes && { materials: changes }) };
  });
  return {
    ...model,
    skeleton: {
      ...skeleton,
      bones: skeleton.bones.map((bone, index) => ({ ...bone, ...rig.bones[index] })),
      ...(rig.spherical && stored?.prepared && { spherical: findSpherical(model, rig.spherical, primitives) }),
    },
    morphs: [...morphs, ...added],
    expressions: [
      ...rig.expressions,
      ...added.map(({ name }, index) => ({ name, morphs: [{ morph: morphs.length + index, weight: 1 }] })),
    ],
    clips: clips.map((clip, index) => originals[index]?.original ?? withMorphsAt(clip, places)),
  };
}

function findSpherical(
  { mesh }: Model,
  lists: NonNullable<StoredRig['spherical']>,
  primitives: FoundPrimitive[],
): Skeleton['spherical'] {
  const own = primitives.map(({ extras }) => lists[objectAt(extras).primitive as number]);
  return {
    vertices: join(
      Uint32Array,
      own.map(({ corners }, at) => corners.map((corner) => mesh.indices[primitives[at].indexStart + corner])),
    ),
    points: join(
      Float32Array,
      own.map(({ points }) => points),
    ),
  };
}

function withMorphsAt(clip: Clip, places: number[]): Clip {
  const tracks = clip.tracks.map((track) =>
    track.property === 'weight' ? { ...track, target: places[track.target] } : track,
  );
  return { ...clip, tracks };
}

/** One morph from its targets in several meshes. */
function joinMorphs(pieces: Morph[]): Pick<Morph, 'positions' | 'uvs'> {
  const shapes = pieces.flatMap(({ positions }) => positions ?? []);
  const uvs = pieces.flatMap((piece) => piece.uvs ?? []);
  const joinAll = (lists: NonNullable<Morph['uvs']>[]): NonNullable<Morph['uvs']> => ({
    vertices: join(
      Uint32Array,
      lists.map(({ vertices }) => vertices),
    ),
    offsets: join(
      Float32Array,
      lists.map(({ offsets }) => offsets),
    ),
  });
  const joined: Pick<Morph, 'positions' | 'uvs'> = {};
  if (uvs.length > 0) joined.uvs = joinAll(uvs);
  if (shapes.length > 0) joined.positions = joinAll(shapes);
  if (joined.positions && shapes.some(({ normalOffsets }) => normalOffsets)) {
    const normals = shapes.map(({ offsets, normalOffsets }) => normalOffsets ?? new Float32Array(offsets.length));
    joined.positions.normalOffsets = join(Float32Array, normals);
  }
  return joined;
}
