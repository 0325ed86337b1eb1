import { type Character, createMaterial, type Skeleton } from '@celkit/character';
import { type Gltf, type GltfJson, type GltfPrimitive, limits, type NodeTree, readPrimitive } from '@celkit/gltf-io';
import { type Posed, restPose } from './restPose.ts';

export interface Part {
  node: number;
  primitive: GltfPrimitive;
  material: string;
}

/** Which of the vertices are a part's own. */
export interface Range extends Part {
  first: number;
  count: number;
}

interface VrmExtensions {
  VRMC_vrm?: { humanoid?: { humanBones?: { head?: { node?: number } } } };
  VRM?: { humanoid?: { humanBones?: ({ bone?: string; node?: number } | null)[] } };
}

/** As much of a model as finding a face needs, with a material for each part. Its mesh is in the scene's space. */
export function asCharacter(gltf: Gltf, tree: NodeTree, parts: Part[]): { character: Character; ranges: Range[] } {
  // VRM exporters give every primitive of a mesh the same long list of vertices.
  const blocks = new Map<string, Posed & { first: number; uvs: Float32Array }>();
  const ranges: Range[] = [];
  const indices: Uint32Array[] = [];
  const morphed = new Set<number>();
  let [vertices, corners] = [0, 0];
  const materials = parts.map((part) => {
    const data = readPrimitive(gltf, part.primitive);
    const key = JSON.stringify([part.node, part.primitive.attributes, part.primitive.extensions]);
    let block = blocks.get(key);
    if (!block) {
      if (vertices + data.vertexCount > limits.triangles)
        throw new Error(`has more than the limit of ${limits.triangles} vertices`);
      const uvs =
        data.floats('TEXCOORD_0')?.map((value) => (Number.isFinite(value) ? value : 0)) ??
        new Float32Array(2 * data.vertexCount);
      block = { ...restPose(gltf, tree, part.node, data), uvs, first: vertices };
      blocks.set(key, block);
      for (const target of (part.primitive.targets ?? []).keys()) {
        data.floats('POSITION', target)?.forEach((offset, i) => {
          if (offset !== 0) morphed.add(vertices + Math.floor(i / 3));
        });
      }
      vertices += data.vertexCount;
    }
    const { first } = block;
    ranges.push({ ...part, first, count: data.vertexCount });
    indices.push(data.triangles.map((vertex) => first + vertex));
    corners += data.triangles.length;
    return createMaterial(part.material, corners - data.triangles.length, data.triangles.length);
  });
  const all = [...blocks.values()];
  const [positions, uvs, weights] = (['positions', 'uvs', 'weights'] as const).map((name) =>
    join(
      Float32Array,
      all.map((block) => block[name]),
    ),
  );
  const joints = join(
    Uint16Array,
    all.map((block) => block.joints),
  );
  const moves = { vertices: Uint32Array.from(morphed), offsets: new Float32Array(3 * morphed.size) };
  const character: Character = {
    ...{ fileName: '', credits: {}, images: [], expressions: [], clips: [], warnings: [], materials },
    mesh: {
      positions,
      normals: new Float32Array(3 * vertices),
      uvs,
      joints,
      weights,
      indices: join(Uint32Array, indices),
    },
    morphs: [{ name: '', defaultWeight: 0, positions: moves }],
    skeleton: skeletonOf(gltf.json, tree),
  };
  return { character, ranges };
}

/** Only names and parents, because the mesh is posed already. */
function skeletonOf(json: GltfJson, { parents }: NodeTree): Skeleton {
  const { VRMC_vrm, VRM } = (json.extensions ?? {}) as VrmExtensions;
  const oldBones = VRM?.humanoid?.humanBones;
  const head =
    VRMC_vrm?.humanoid?.humanBones?.head?.node ??
    (Array.isArray(oldBones) ? oldBones.find((entry) => entry?.bone === 'head')?.node : undefined);
  const identity = Float32Array.from({ length: 16 }, (_, i) => Number(i % 5 === 0));
  const nodes = json.nodes ?? [];
  return {
    root: identity,
    bones: nodes.map(({ name }, node) => ({
      ...{ name: String(name ?? ''), parent: parents[node] },
      ...{ translation: [0, 0, 0], rotation: [0, 0, 0, 1], scale: [1, 1, 1] },
    })),
    joints: nodes.map((_, bone) => ({ bone, inverseBind: identity })),
    humanoid: head === undefined ? {} : { head },
  };
}

function join<T extends Float32Array | Uint16Array | Uint32Array>(
  Type: new (length: number) => T,
  arrays: ArrayLike<number>[],
): T {
  const joined = new Type(arrays.reduce((length, array) => length + array.length, 0));
  let at = 0;
  for (const array of arrays) {
    joined.set(array, at);
    at += array.length;
  }
  return joined;
}
