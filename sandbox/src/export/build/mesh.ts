import type { Character } from '@celkit/character';
import { appendAccessor, type Gltf, type GltfPrimitive } from '@celkit/gltf-io';
import { mat4 } from 'gl-matrix';
import type { Slot } from '../draft.ts';
import { append, compactIndices } from '../json.ts';
import { writeAttributes } from './attributes.ts';
import { moves, type Shape, writeTargets } from './morphs.ts';

interface Drawn {
  source: number;
  corners: Uint32Array;
  /** Those of the mesh that it uses, in the mesh's order. */
  vertices: Uint32Array;
}

/** Sets `numbering` to a primitive's own number for each of the mesh's vertices, or -1. */
function numberVertices(numbering: Int32Array, { vertices }: Drawn): Int32Array {
  numbering.fill(-1);
  for (let index = 0; index < vertices.length; index++) numbering[vertices[index]] = index;
  return numbering;
}

/**
 * A primitive for each material that has triangles, in meshes as the model names them. All primitives of a mesh must
 * have all of its targets, which engines expand in memory, so those that no morph moves get a mesh of their own.
 */
export function writeMeshes(gltf: Gltf, { mesh, materials, credits }: Character, shapes: Shape[]): Slot[] {
  const numbering = new Int32Array(mesh.positions.length / 3);
  const groups = new Map<string, { name: string; drawn: Drawn[]; moving: Set<Shape> }>();
  for (const [source, { indexStart, indexCount, meshName }] of materials.entries()) {
    if (indexCount === 0) continue;
    const corners = mesh.indices.subarray(indexStart, indexStart + indexCount);
    const drawn = { source, corners, vertices: Uint32Array.from(new Set(corners)).sort() };
    numberVertices(numbering, drawn);
    const moving = shapes.filter((shape) => moves(shape, numbering));
    const key = `${moving.length > 0} ${meshName}`;
    const group = groups.get(key) ?? { name: meshName ?? credits.title ?? 'Mesh', drawn: [], moving: new Set() };
    groups.set(key, group);
    group.drawn.push(drawn);
    for (const shape of moving) group.moving.add(shape);
  }

  return [...groups.values()].flatMap(({ name, drawn, moving }) => {
    const own = shapes.filter((shape) => moving.has(shape));
    const primitives: GltfPrimitive[] = [];
    const morphs = own.length > 0 && {
      weights: own.map((shape) => shape.defaultWeight),
      extras: { targetNames: own.map((shape) => shape.name) },
    };
    const index = append(gltf.json, 'meshes', { name, primitives, ...morphs });
    const node = append(gltf.json, 'nodes', { name, mesh: index, skin: 0 });
    gltf.json.scenes?.[0].nodes?.push(node);
    return drawn.map((each): Slot => {
      const { source, corners, vertices } = each;
      numberVertices(numbering, each);
      const ownCorners = corners.map((vertex) => numbering[vertex]);
      const primitive: GltfPrimitive = {
        material: source,
        attributes: writeAttributes(gltf, mesh, vertices, materials[source].vertexColors !== 'none'),
        indices: appendAccessor(gltf, compactIndices(ownCorners, vertices.length), 'SCALAR', { use: 'indices' }),
        ...(morphs && { targets: writeTargets(gltf, own, numbering, vertices.length) }),
      };
      primitives.push(primitive);
      return { node, primitive, source, corners, ownCorners, vertexCount: vertices.length, matrix: mat4.create() };
    });
  });
}
