import type { PreparedCharacter } from '../character/prepared.ts';
import { createTriangleOrder } from './triangleOrder.ts';

/** One material's indices, of which the last `fringeCount` are its fringe's. */
export interface Span {
  start: number;
  count: number;
  fringeCount: number;
}

/** Marks the vertices in front of the head's centre, at about the height of the face. */
function fringeVertices({ character, head }: PreparedCharacter): Uint8Array {
  const { positions } = character.mesh;
  const marks = new Uint8Array(positions.length / 3);
  if (!head) return marks;
  const { centre, radii } = head;
  for (let vertex = 0; vertex < marks.length; vertex++) {
    const height = (positions[vertex * 3 + 1] - centre[1]) / radii[1];
    marks[vertex] = Number(positions[vertex * 3 + 2] > centre[2] && height > -1.1 && height < 0.8);
  }
  return marks;
}

/** Moves a range's fringe triangles to its end, keeping their order. Returns how many indices they have. */
function gatherFringe(indices: Uint32Array, marks: Uint8Array): number {
  const fringe: number[] = [];
  let kept = 0;
  for (let at = 0; at < indices.length; at += 3) {
    const inFringe = marks[indices[at]] | marks[indices[at + 1]] | marks[indices[at + 2]];
    for (let corner = at; corner < at + 3; corner++) {
      if (inFringe) fringe.push(indices[corner]);
      else indices[kept++] = indices[corner];
    }
  }
  indices.set(fringe, kept);
  return fringe.length;
}

/** The surfaces' indices and then the hulls', in the order in which they are drawn, with a span for each material. */
export function arrangeIndices(prepared: PreparedCharacter): { indices: Uint32Array; surfaces: Span[]; hulls: Span[] } {
  const { mesh, materials } = prepared.character;
  const indices = new Uint32Array(mesh.indices.length + prepared.hullIndices.length);
  indices.set(mesh.indices);
  indices.set(prepared.hullIndices, mesh.indices.length);
  const marks = fringeVertices(prepared);
  const reorder = createTriangleOrder(mesh.positions);
  const arrange = (material: number, start: number, count: number): Span => {
    const own = indices.subarray(start, start + count);
    const fringeCount = prepared.parts[material].role === 'hair' ? gatherFringe(own, marks) : 0;
    // What is blended, as the fringe is over the eyes, keeps the order that the artist gave.
    if (materials[material].alphaMode === 'opaque') reorder(own.subarray(0, count - fringeCount));
    return { start, count, fringeCount };
  };
  return {
    indices,
    surfaces: materials.map(({ indexStart, indexCount }, index) => arrange(index, indexStart, indexCount)),
    hulls: prepared.parts.map(({ hullStart, hullCount }, index) =>
      arrange(index, mesh.indices.length + hullStart, hullCount),
    ),
  };
}
