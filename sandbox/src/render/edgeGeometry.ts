import type { PreparedCharacter } from '@celkit/character';
import { outlineEdges } from '@celkit/outline';
import type { Regl } from 'regl';
import type { Shape } from './gpu/gpu.ts';
import type { VertexGrid } from './vertexGrid.ts';

const quadIndices = [0, 1, 2, 2, 1, 3];

/**
 * A quad for each edge, as a shape for each material. Each quad has its own four vertices: instances this small
 * leave most of a GPU idle.
 */
export function buildEdgeShapes(regl: Regl, prepared: PreparedCharacter, grid: VertexGrid): Shape[] {
  const { parts, hullIndices, outlineScales } = prepared;
  const { positions, uvs, colors } = prepared.character.mesh;
  const materials = new Uint32Array(hullIndices.length / 3);
  for (const [index, { hullStart, hullCount }] of parts.entries()) {
    materials.fill(index, hullStart / 3, (hullStart + hullCount) / 3);
  }
  const edges = outlineEdges({ positions, indices: hullIndices, materials });
  const corners = edges.count * 4;
  const data = {
    meshEnds: new Float32Array(corners * 4),
    meshWings: new Float32Array(corners * 4),
    meshStroke: new Float32Array(corners * 4),
    meshPosition: new Float32Array(corners * 3),
    meshUv: new Float32Array(corners * 2),
    ...(colors && { meshColor: new Float32Array(corners * 4) }),
  };
  const copy = (from: Float32Array, vertex: number, size: number, to: Float32Array, corner: number): void => {
    for (let component = 0; component < size; component++)
      to[corner * size + component] = from[vertex * size + component];
  };
  const indices = new Uint32Array(Math.max(edges.count, 1) * 6);
  const ranges = parts.map(() => ({ start: 0, count: 0 }));
  for (let edge = 0; edge < edges.count; edge++) {
    const first = edge * 4;
    for (let corner = first; corner < first + 4; corner++) {
      const along = corner & 1;
      const vertex = edges.vertices[first + along];
      grid.writeCoordinates(edges.vertices[first], data.meshEnds, corner * 4);
      grid.writeCoordinates(edges.vertices[first + 1], data.meshEnds, corner * 4 + 2);
      grid.writeCoordinates(edges.vertices[first + 2], data.meshWings, corner * 4);
      grid.writeCoordinates(edges.vertices[first + 3], data.meshWings, corner * 4 + 2);
      data.meshStroke[corner * 4] = along;
      data.meshStroke[corner * 4 + 1] = (corner & 2) - 1;
      data.meshStroke[corner * 4 + 2] = edges.flags[edge];
      data.meshStroke[corner * 4 + 3] = outlineScales[vertex];
      copy(positions, vertex, 3, data.meshPosition, corner);
      copy(uvs, vertex, 2, data.meshUv, corner);
      if (colors && data.meshColor) copy(colors, vertex, 4, data.meshColor, corner);
    }
    for (let at = 0; at < 6; at++) indices[edge * 6 + at] = first + quadIndices[at];
    const range = ranges[materials[edges.triangles[edge]]];
    if (range.count === 0) range.start = edge * 6;
    range.count += 6;
  }
  const attributes = Object.fromEntries(Object.entries(data).map(([name, array]) => [name, regl.buffer(array)]));
  const elements = regl.elements({ data: indices });
  return ranges.map((range) => ({ attributes, elements, ...range }));
}
