import { type PreparedCharacter, runThrough } from '@celkit/character';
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

export interface Arranged {
  indices: Uint32Array;
  surfaces: Span[];
  hulls: Span[];
}

export const alphaOrder = { opaque: 0, auto: 0, mask: 1, blend: 2 };

/**
 * The surfaces' indices and then the hulls', with a span for each material. Materials lie in the order in which
 * passes take them, so that neighbours can become one draw.
 */
export function* arrangeInSteps(prepared: PreparedCharacter): Generator<void, Arranged> {
  const { character, parts, hullIndices } = prepared;
  const { mesh, materials } = character;
  const rank = (material: number): number => alphaOrder[materials[material].alphaMode];
  const order = [...materials.keys()].sort((a, b) => rank(a) - rank(b));
  const indices = new Uint32Array(
    materials.reduce((sum, { indexCount }, at) => sum + indexCount + parts[at].hullCount, 0),
  );
  yield;
  const marks = fringeVertices(prepared);
  const reorder = createTriangleOrder(mesh.positions);
  let end = 0;
  const append = (material: number, source: Uint32Array, from: number, count: number): Span => {
    const start = end;
    end += count;
    const own = indices.subarray(start, end);
    own.set(source.subarray(from, from + count));
    const fringeCount = parts[material].role === 'hair' ? gatherFringe(own, marks) : 0;
    // What is blended, as the fringe is over the eyes, keeps the order that the artist gave.
    if (materials[material].alphaMode === 'opaque') reorder(own.subarray(0, count - fringeCount));
    return { start, count, fringeCount };
  };
  const surfaces: Span[] = [];
  const hulls: Span[] = [];
  for (const at of order) {
    surfaces[at] = append(at, mesh.indices, materials[at].indexStart, materials[at].indexCount);
    yield;
  }
  for (const at of order) {
    const { hullStart, hullCount } = parts[at];
    const { indexStart, indexCount } = materials[at];
    let same = 0;
    while (same < hullCount && hullIndices[hullStart + same] === mesh.indices[indexStart + same]) same++;
    // Most hulls are the whole of their surface, which is in order by now.
    if (same === indexCount && same === hullCount) {
      hulls[at] = { ...surfaces[at], start: end };
      indices.copyWithin(end, surfaces[at].start, surfaces[at].start + same);
      end += same;
    } else hulls[at] = append(at, hullIndices, hullStart, hullCount);
    yield;
  }
  return { indices, surfaces, hulls };
}

export function arrangeIndices(prepared: PreparedCharacter): Arranged {
  return runThrough(arrangeInSteps(prepared));
}
