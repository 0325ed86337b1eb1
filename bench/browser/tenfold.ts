import type { Character } from '@celkit/character';

const copies = 10;

function repeated<T extends Float32Array | Uint16Array>(array: T): T {
  const all = new (array.constructor as new (length: number) => T)(array.length * copies);
  for (let copy = 0; copy < copies; copy++) all.set(array, copy * array.length);
  return all;
}

/** One model with ten times the vertices and triangles: ten copies in a row, with the same materials and skeleton. */
export function tenfold(character: Character): Character {
  const { mesh } = character;
  const vertexCount = mesh.positions.length / 3;
  const positions = repeated(mesh.positions);
  const height = mesh.positions.reduce((top, value, at) => (at % 3 === 1 ? Math.max(top, value) : top), 0);
  for (let vertex = vertexCount; vertex < vertexCount * copies; vertex++) {
    positions[vertex * 3] += rowOffset(Math.floor(vertex / vertexCount)) * height;
  }
  const indices = new Uint32Array(mesh.indices.length * copies);
  const materials = character.materials.map((material) => {
    const { indexStart, indexCount } = material;
    for (let at = 0; at < indexCount * copies; at++) {
      indices[indexStart * copies + at] =
        mesh.indices[indexStart + (at % indexCount)] + Math.floor(at / indexCount) * vertexCount;
    }
    return { ...material, indexStart: indexStart * copies, indexCount: indexCount * copies };
  });
  const { normals, uvs, joints, weights } = mesh;
  const attributes = {
    normals: repeated(normals),
    uvs: repeated(uvs),
    joints: repeated(joints),
    weights: repeated(weights),
  };
  return { ...character, materials, mesh: { positions, indices, ...attributes } };
}

/** Where a copy stands, in heights of the character: the first in the middle, and the rest to either side. */
export function rowOffset(copy: number): number {
  return Math.ceil(copy / 2) * (copy % 2 ? 0.16 : -0.16);
}
