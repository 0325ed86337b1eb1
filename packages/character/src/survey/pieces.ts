import type { Mesh } from '../data/character.ts';
import type { Material } from '../data/material.ts';
import type { Vec3 } from '../data/vectors.ts';
import type { Steps } from '../steps.ts';
import { isShadeOf } from './colors.ts';
import type { Survey } from './facts.ts';
import { kindsOfTriangles } from './oneSurface.ts';
import { firstEqualTriples, rootOf } from './topology.ts';

/**
 * For each triangle, the triangle that stands for its piece. A piece is connected and of one material, and ends at
 * a UV seam where the colour changes: low-polygon artists weld hair to faces and sleeves to hands. A material that
 * is not `chosen` is one piece.
 */
export function* findPieces(survey: Omit<Survey, 'pieceOf'>, chosen: Material[]): Steps<Int32Array> {
  const { points, areas, dense } = survey;
  const { mesh, materials } = survey.character;
  const { colors } = survey.texels;
  const divide = chosen.filter((material) => !dense.includes(material));
  const links = new Int32Array(areas.length);
  for (const { indexStart, indexCount } of materials)
    links.fill(indexStart / 3, indexStart / 3, (indexStart + indexCount) / 3);
  for (const { indexStart, indexCount } of chosen)
    for (let triangle = indexStart / 3; triangle * 3 < indexStart + indexCount; triangle++) links[triangle] = triangle;
  if (dense.length > 0) {
    const kinds = yield* kindsOfTriangles(survey, dense);
    for (const kind of [0, 1, 2]) {
      yield;
      join(links, mesh.indices, dense, points, undefined, (triangle) => kinds[triangle] === kind);
    }
  }
  yield;
  const isTinted = divide.some(({ vertexColors }) => vertexColors === 'tint');
  join(links, mesh.indices, divide, weldWithinPatches(mesh, points, isTinted));
  yield;

  const patches = links.slice();
  const sums = new Float32Array(areas.length * 4);
  for (let triangle = 0; triangle < areas.length; triangle++) {
    const at = patches[triangle] * 4;
    const area = areas[triangle] + 1e-12;
    for (let channel = 0; channel < 3; channel++) sums[at + channel] += area * colors[triangle * 3 + channel];
    sums[at + 3] += area;
  }
  const meanOf = (at: number): Vec3 => [
    sums[at] / sums[at + 3],
    sums[at + 1] / sums[at + 3],
    sums[at + 2] / sums[at + 3],
  ];
  join(links, mesh.indices, divide, points, (a, b) => areOneThing(meanOf(patches[a] * 4), meanOf(patches[b] * 4)));
  return links;
}

/** For each vertex, the first with its position, UVs and tint. Hard edges split vertices too, but end nothing. */
function weldWithinPatches({ uvs, colors }: Mesh, points: Int32Array, isTinted: boolean): Int32Array {
  const keys = new Int32Array(points.length * 3);
  for (let vertex = 0; vertex < points.length; vertex++) {
    keys[vertex * 3] = points[vertex];
    keys[vertex * 3 + 1] = ((uvs[vertex * 2] * 4096) << 16) ^ (uvs[vertex * 2 + 1] * 4096);
    for (let at = vertex * 4; isTinted && colors && at < vertex * 4 + 3; at++)
      keys[vertex * 3 + 2] = keys[vertex * 3 + 2] * 256 + colors[at] * 255;
  }
  return firstEqualTriples(keys);
}

/** Links each material's triangles that meet at a welded vertex, and leaves each pointing at its set's root. */
function join(
  links: Int32Array,
  indices: Uint32Array,
  materials: Material[],
  welded: Int32Array,
  agree?: (first: number, second: number) => boolean,
  counts?: (triangle: number) => boolean,
): void {
  const lastAt = new Int32Array(welded.length).fill(-1);
  for (const { indexStart, indexCount } of materials) {
    const [start, end] = [indexStart / 3, (indexStart + indexCount) / 3];
    for (let triangle = start; triangle < end; triangle++) {
      if (counts && !counts(triangle)) continue;
      for (let corner = triangle * 3; corner < triangle * 3 + 3; corner++) {
        const other = lastAt[welded[indices[corner]]];
        lastAt[welded[indices[corner]]] = triangle;
        if (other < start || other >= end || links[other] === links[triangle]) continue;
        if (!agree || agree(triangle, other)) links[rootOf(links, triangle)] = rootOf(links, other);
      }
    }
    for (let triangle = start; triangle < end; triangle++) links[triangle] = rootOf(links, triangle);
  }
}

function areOneThing(first: Vec3, second: Vec3): boolean {
  return isShadeOf(first, second, 0.7) || isShadeOf(second, first, 0.7);
}

/** Sorts triangles by their piece. */
export function groupByPiece(pieceOf: Int32Array, triangles: number[]): number[][] {
  const groups = new Map<number, number[]>();
  let [piece, group] = [-1, [] as number[]];
  for (const triangle of triangles) {
    if (pieceOf[triangle] !== piece) {
      piece = pieceOf[triangle];
      group = groups.get(piece) ?? [];
      groups.set(piece, group);
    }
    group.push(triangle);
  }
  return [...groups.values()];
}
