import type { GltfJson, GltfTextureInfo } from '@celkit/gltf-io';
import { alongSurface, cross, FORWARD, mapVectors, setVector, subtract, UP, unit, vectorAt } from '../vector.ts';
import { describeMesh } from './select.ts';
import { gather, type VertexSet } from './vertexSet.ts';

// Corners this alike share a vertex: about a twentieth of a degree.
const SAME_VALUE = 1e-3;
// Bounds the search at the hub of a large fan.
const MOST_COPIES_TRIED = 16;

/** Turns a value for each corner into an attribute. Where corners disagree, it copies the vertex or takes the first. */
function writeCorners(set: VertexSet, name: string, values: Float32Array, unused: number[], maySplit: boolean): void {
  const { triangles, count } = set;
  const size = unused.length;
  // The corner whose value each vertex takes, and a chain through its copies, latest first.
  const cornerOf = new Int32Array(count + (maySplit ? triangles.length : 0)).fill(-1);
  const nextCopy = new Int32Array(cornerOf.length).fill(-1);
  const copied: number[] = [];

  function findAlike(vertex: number, corner: number): number {
    for (let copy = vertex, tried = 0; copy >= 0 && tried < MOST_COPIES_TRIED; copy = nextCopy[copy], tried++) {
      let difference = 0;
      for (let k = 0; k < size; k++)
        difference += Math.abs(values[size * corner + k] - values[size * cornerOf[copy] + k]);
      if (difference < SAME_VALUE) return copy;
    }
    const copy = count + copied.push(vertex) - 1;
    cornerOf[copy] = corner;
    nextCopy[copy] = nextCopy[vertex];
    nextCopy[vertex] = copy;
    return copy;
  }

  for (let corner = 0; corner < triangles.length; corner++) {
    const vertex = triangles[corner];
    if (cornerOf[vertex] < 0) cornerOf[vertex] = corner;
    else if (maySplit) triangles[corner] = findAlike(vertex, corner);
  }
  set.split(copied);
  const attribute = gather(values, size, cornerOf.subarray(0, set.count));
  for (let vertex = 0; vertex < count; vertex++) if (cornerOf[vertex] < 0) attribute.set(unused, size * vertex);
  set.write(name, attribute);
}

/** glTF shades a primitive without normals flat, so flat normals leave its look alone. */
export function ensureNormals(set: VertexSet): void {
  if (set.has('NORMAL')) return;
  const positions = set.positions();
  const flat = mapVectors(set.triangles.length, (corner) => {
    const [a, b, c] = vectorAt(set.triangles, Math.floor(corner / 3)).map((vertex) => vectorAt(positions, vertex));
    return unit(cross(subtract(b, a), subtract(c, a))) ?? UP;
  });
  writeCorners(set, 'NORMAL', flat, UP, true);
}

export function normalMapOf(json: GltfJson, { primitives }: VertexSet): GltfTextureInfo | undefined {
  return primitives.map(({ material = -1 }) => json.materials?.[material]?.normalTexture).find(Boolean);
}

/** Adds MikkTSpace tangents where there are none. */
export async function ensureTangents(json: GltfJson, set: VertexSet, warnings: Set<string>): Promise<void> {
  if (set.has('TANGENT')) return;
  const normalMap = normalMapOf(json, set);
  const own = set.floats('NORMAL') ?? [];
  const normals = mapVectors(set.count, (vertex) => unit(vectorAt(own, vertex)) ?? FORWARD);
  const uvs = set.floats(`TEXCOORD_${normalMap?.texCoord ?? 0}`);
  let tangents: Float32Array = new Float32Array(4 * set.triangles.length);
  if (uvs) {
    const { MeshoptTangents } = await import('meshoptimizer/tangents');
    await MeshoptTangents.ready;
    tangents = MeshoptTangents.generateTangents(set.triangles, set.positions(), 3, normals, 3, uvs, 2, ['Compatible']);
  } else {
    warnings.add(`${describeMesh(json, set.mesh)} has no UVs, so its new tangents follow no texture`);
  }
  for (let corner = 0; corner < set.triangles.length; corner++) {
    const tangent = alongSurface(vectorAt(normals, set.triangles[corner]), vectorAt(tangents, corner, 4));
    setVector(tangents, corner, tangent, 4);
    // MikkTSpace has V going up, and glTF has it going down.
    tangents[4 * corner + 3] = tangents[4 * corner + 3] > 0 ? -1 : 1;
  }
  // Any frame decodes exactly. Only a normal map needs both frames of a vertex on a UV mirror.
  writeCorners(set, 'TANGENT', tangents, [1, 0, 0, 1], Boolean(normalMap));
}
