import type { Mesh, Morph } from '@celkit/character';
import { type Model, type Piece, partNames } from './modelling/model.ts';

/** Every piece in drawing order, with the index that its first vertex has in the mesh. */
function layOut(model: Model): { pieces: [piece: Piece, first: number][]; count: number } {
  let count = 0;
  const pieces = partNames
    .flatMap((name) => model[name])
    .map((piece): [Piece, number] => {
      count += piece.outlines.length;
      return [piece, count - piece.outlines.length];
    });
  return { pieces, count };
}

export function createMesh(model: Model): Mesh {
  const { pieces, count } = layOut(model);
  const mesh = {
    positions: new Float32Array(count * 3),
    normals: new Float32Array(count * 3),
    uvs: new Float32Array(count * 2),
    // Only alpha, the outline's width, leaves white: other viewers tint by vertex colour.
    colors: new Float32Array(count * 4).fill(1),
    joints: new Uint16Array(count * 4),
    weights: new Float32Array(count * 4),
    indices: new Uint32Array(pieces.reduce((sum, [piece]) => sum + piece.triangles.length, 0)),
  };
  let corner = 0;
  for (const [piece, first] of pieces) {
    mesh.positions.set(piece.positions, first * 3);
    mesh.normals.set(piece.normals, first * 3);
    mesh.uvs.set(piece.uvs, first * 2);
    for (const index of piece.triangles) mesh.indices[corner++] = first + index;
    for (let index = 0; index < piece.outlines.length; index++) {
      const at = (first + index) * 4;
      const share = piece.bindings[index * 3 + 2];
      mesh.colors[at + 3] = piece.outlines[index];
      mesh.joints[at] = piece.bindings[index * 3];
      mesh.joints[at + 1] = piece.bindings[index * 3 + 1];
      mesh.weights[at] = 1 - share;
      mesh.weights[at + 1] = share;
    }
  }
  return mesh;
}

export function createMorphs(model: Model, names: string[]): Morph[] {
  const { pieces } = layOut(model);
  return names.map((name) => {
    const moved: number[] = [];
    const offsets: number[] = [];
    for (const [{ positions, morphed }, first] of pieces) {
      const target = morphed[name];
      for (let at = 0; at < (target?.length ?? 0); at += 3) {
        const offset = [0, 1, 2].map((axis) => target[at + axis] - positions[at + axis]);
        if (offset.every((distance) => Math.abs(distance) < 1e-6)) continue;
        moved.push(first + at / 3);
        offsets.push(...offset);
      }
    }
    const positions = { vertices: Uint32Array.from(moved), offsets: Float32Array.from(offsets) };
    return { name, defaultWeight: 0, positions };
  });
}
