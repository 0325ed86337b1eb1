import type { Mesh } from '@celkit/character';
import { appendAccessor, type Gltf } from '@celkit/gltf-io';
import { gather } from '../../load/arrays.ts';
import { clamp } from '../../load/color.ts';

const use = 'vertices';

/** A fourth component is a tangent's sign. */
function toUnitLength(vectors: Float32Array, size: 3 | 4): Float32Array {
  for (let at = 0; at < vectors.length; at += size) {
    const [x, y, z] = [vectors[at], vectors[at + 1], vectors[at + 2]];
    const length = Math.sqrt(x * x + y * y + z * z);
    if (Math.abs(length - 1) > 1e-4) vectors.set(length > 0 ? [x / length, y / length, z / length] : [1, 0, 0], at);
    if (size === 4) vectors[at + 3] = vectors[at + 3] < 0 ? -1 : 1;
  }
  return vectors;
}

/** glTF wants a joint at most once in a vertex, and joint 0 wherever the weight is 0. */
function tidyInfluences(joints: Uint16Array, weights: Float32Array): void {
  for (let slot = 0; slot < joints.length; slot++) {
    for (let earlier = slot - (slot % 4); earlier < slot; earlier++) {
      if (joints[earlier] !== joints[slot] || weights[earlier] === 0) continue;
      weights[earlier] += weights[slot];
      weights[slot] = 0;
    }
    if (weights[slot] === 0) joints[slot] = 0;
  }
}

/** glTF's own attributes for some of the mesh's vertices. */
export function writeAttributes(
  gltf: Gltf,
  mesh: Mesh,
  vertices: Uint32Array,
  withColors: boolean,
): Record<string, number> {
  const joints = new Uint16Array(vertices.length * 4).map((_, at) => mesh.joints[vertices[at >> 2] * 4 + (at & 3)]);
  const weights = gather(mesh.weights, vertices, 4);
  tidyInfluences(joints, weights);
  const uvs = gather(mesh.uvs, vertices, 2);
  const attributes: Record<string, number> = {
    POSITION: appendAccessor(gltf, gather(mesh.positions, vertices, 3), 'VEC3', { use, bounds: true }),
    NORMAL: appendAccessor(gltf, toUnitLength(gather(mesh.normals, vertices, 3), 3), 'VEC3', { use }),
    TEXCOORD_0: appendAccessor(gltf, uvs, 'VEC2', { use }),
    JOINTS_0: appendAccessor(gltf, joints.every((joint) => joint < 256) ? Uint8Array.from(joints) : joints, 'VEC4', {
      use,
    }),
    WEIGHTS_0: appendAccessor(gltf, weights, 'VEC4', { use }),
  };
  const uvs2 = mesh.uvs2 && gather(mesh.uvs2, vertices, 2);
  if (uvs2?.some((value, at) => value !== uvs[at])) attributes.TEXCOORD_1 = appendAccessor(gltf, uvs2, 'VEC2', { use });
  const tangents = mesh.tangents && gather(mesh.tangents, vertices, 4);
  if (tangents?.some((value) => value !== 0))
    attributes.TANGENT = appendAccessor(gltf, toUnitLength(tangents, 4), 'VEC4', { use });
  if (mesh.colors && withColors) {
    const colors = gather(mesh.colors, vertices, 4).map((value) => clamp(value, 0, 1));
    attributes.COLOR_0 = appendAccessor(gltf, colors, 'VEC4', { use });
  }
  return attributes;
}
