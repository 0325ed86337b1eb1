import type { Character } from '../data/character.ts';
import type { Vec3 } from '../data/vectors.ts';
import { colorDistance, isSameSkin, isSkinColor } from './colors.ts';
import { firstEqualTriples, rootOf } from './topology.ts';

/**
 * For each triangle, the triangle that stands for its piece. A piece is connected and of one material, and ends at
 * a UV seam where the colour changes: low-polygon artists weld hair to faces and sleeves to hands.
 */
export function findPieces(
  { mesh, materials }: Character,
  points: Int32Array,
  areas: Float32Array,
  colors: Float32Array,
): Int32Array {
  const { indices, uvs } = mesh;
  const links = new Int32Array(areas.length).map((_, triangle) => triangle);
  const join = (corners: Int32Array, agree?: (first: number, second: number) => boolean): void => {
    const lastAt = new Int32Array(corners.length).fill(-1);
    for (const { indexStart, indexCount } of materials) {
      for (let corner = indexStart; corner < indexStart + indexCount; corner++) {
        const triangle = Math.floor(corner / 3);
        const other = lastAt[corners[indices[corner]]];
        lastAt[corners[indices[corner]]] = triangle;
        if (other * 3 < indexStart || other > triangle || (agree && !agree(triangle, other))) continue;
        links[rootOf(links, triangle)] = rootOf(links, other);
      }
    }
  };
  const flatten = (): Int32Array => links.map((_, triangle) => rootOf(links, triangle));

  const tints = materials.some(({ vertexColors }) => vertexColors === 'tint') ? mesh.colors : undefined;
  const keys = new Int32Array(points.length * 3);
  for (let vertex = 0; vertex < points.length; vertex++) {
    keys[vertex * 3] = points[vertex];
    keys[vertex * 3 + 1] = ((uvs[vertex * 2] * 4096) << 16) ^ (uvs[vertex * 2 + 1] * 4096);
    for (let at = vertex * 4; tints && at < vertex * 4 + 3; at++)
      keys[vertex * 3 + 2] = keys[vertex * 3 + 2] * 256 + tints[at] * 255;
  }
  join(firstEqualTriples(keys));

  const patches = flatten();
  const sums = new Float32Array(areas.length * 4);
  for (let triangle = 0; triangle < areas.length; triangle++) {
    const at = patches[triangle] * 4;
    const area = areas[triangle] + 1e-12;
    for (let channel = 0; channel < 3; channel++) sums[at + channel] += area * colors[triangle * 3 + channel];
    sums[at + 3] += area;
  }
  const meanOf = (triangle: number): Vec3 => {
    const at = patches[triangle] * 4;
    return [sums[at] / sums[at + 3], sums[at + 1] / sums[at + 3], sums[at + 2] / sums[at + 3]];
  };
  join(points, (first, second) => patches[first] !== patches[second] && areOneThing(meanOf(first), meanOf(second)));
  return flatten();
}

/** A pale face is as near to the white of its eye as to its ear, so skin joins only skin. */
function areOneThing(first: Vec3, second: Vec3): boolean {
  const distance = colorDistance(first, second);
  if (!isSkinColor(...first) && !isSkinColor(...second)) return distance < 0.1;
  return distance < 0.03 || (distance < 0.16 && isSameSkin(first, second) && isSameSkin(second, first));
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
