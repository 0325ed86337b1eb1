import type { Mesh } from '../character/character.ts';
import type { Morph } from '../character/rig.ts';
import { type Model, partNames, type Vertex } from './modelling/model.ts';
import { length, subtract } from './modelling/vector.ts';

const verticesOf = (model: Model): Vertex[] => partNames.flatMap((name) => model[name].vertices);

export function createMesh(model: Model): Mesh {
  const vertices = verticesOf(model);
  const count = vertices.length;
  const mesh = {
    positions: new Float32Array(count * 3),
    normals: new Float32Array(count * 3),
    uvs: new Float32Array(count * 2),
    // Only alpha, the outline's width, leaves white: other viewers tint by vertex colour.
    colors: new Float32Array(count * 4).fill(1),
    joints: new Uint16Array(count * 4),
    weights: new Float32Array(count * 4),
    indices: new Uint32Array(partNames.reduce((sum, name) => sum + model[name].indices.length, 0)),
  };
  vertices.forEach(({ position, normal, uv, outline, binding: [first, second, share] }, index) => {
    mesh.positions.set(position, index * 3);
    mesh.normals.set(normal, index * 3);
    mesh.uvs.set(uv, index * 2);
    mesh.colors[index * 4 + 3] = outline;
    const isBlended = share > 0 && share < 1;
    mesh.joints.set(isBlended ? [first, second] : [share > 0 ? second : first], index * 4);
    mesh.weights.set(isBlended ? [1 - share, share] : [1], index * 4);
  });
  let [next, firstVertex] = [0, 0];
  for (const name of partNames) {
    for (const index of model[name].indices) mesh.indices[next++] = firstVertex + index;
    firstVertex += model[name].vertices.length;
  }
  return mesh;
}

export function createMorphs(model: Model, names: string[]): Morph[] {
  const vertices = verticesOf(model);
  return names.map((name) => {
    const moved: number[] = [];
    const offsets: number[] = [];
    vertices.forEach(({ position, morphed }, index) => {
      const offset = morphed && subtract(morphed[name], position);
      if (!offset || length(offset) < 1e-6) return;
      moved.push(index);
      offsets.push(...offset);
    });
    return {
      name,
      defaultWeight: 0,
      positions: { vertices: Uint32Array.from(moved), offsets: Float32Array.from(offsets) },
    };
  });
}
