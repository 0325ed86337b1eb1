import { inPieces, type Steps } from '../steps.ts';
import type { Survey } from '../survey/survey.ts';
import { fillVoxels, type Voxels } from './voxels.ts';

/** In cubes, each about a centimetre. */
const rayLength = 9;
const rays = 20;
/** Spread evenly over a sphere; about half of them leave any surface. */
const ways = Float32Array.from({ length: rays * 3 }, (_, at) => {
  const ray = Math.floor(at / 3);
  const y = 1 - (2 * ray + 1) / rays;
  return at % 3 === 1 ? y : Math.sqrt(1 - y * y) * Math.cos(ray * 2.4 + ((at % 3) * Math.PI) / 4);
});

/** For each vertex of `parts`, the share of short rays that get past the `blockers`, smoothed over the mesh. */
export function* measureOpenness(
  survey: Survey,
  blockers: number[],
  parts: number[],
  height: number,
): Steps<Float32Array> {
  const voxels = fillVoxels(survey, blockers, height / 150, rayLength + 3);
  yield;
  const spots = findSpots(survey);
  const measured = new Float32Array(spots.length * 2).fill(-1);
  const sums = new Float32Array(measured.length);
  const weights = new Float32Array(measured.length);
  const { indices, normals } = survey.character.mesh;
  const add = (triangle: number): void => {
    const area = survey.areas[triangle];
    // The corners of a coarse triangle say little of its middle.
    const isCoarse = area > 6 * voxels.size * voxels.size;
    let mean = isCoarse ? 0.5 : 0;
    for (let corner = triangle * 3; corner < triangle * 3 + 3 && !isCoarse; corner++) {
      const spot = spots[indices[corner]];
      if (measured[spot] < 0) measured[spot] = castRays(voxels, normals, indices[corner] * 3);
      mean += measured[spot] / 3;
    }
    // By area, so that a large triangle with a corner tucked under a belt keeps that corner as open as itself.
    for (let corner = triangle * 3; corner < triangle * 3 + 3; corner++) {
      sums[spots[indices[corner]]] += mean * area;
      weights[spots[indices[corner]]] += area;
    }
  };
  for (const triangles of parts.map((part) => survey.triangles[part]))
    yield* inPieces(triangles.length, (start, end) => triangles.slice(start, end).forEach(add));
  return new Float32Array(spots.length).map((_, vertex) =>
    weights[spots[vertex]] > 0 ? sums[spots[vertex]] / weights[spots[vertex]] : 1,
  );
}

/** Vertices either side of a UV seam share a spot, and the two sides of a doubled sheet do not. */
function findSpots({ points, character }: Survey): Int32Array {
  const { normals } = character.mesh;
  const spots = new Int32Array(points.length);
  for (let vertex = 0; vertex < points.length; vertex++) {
    let facing = 0;
    for (let axis = 0; axis < 3; axis++) facing += normals[points[vertex] * 3 + axis] * normals[vertex * 3 + axis];
    spots[vertex] = points[vertex] * 2 + (facing < 0 ? 1 : 0);
  }
  return spots;
}

function castRays({ filled, cubes, size, origin, row, slice }: Voxels, normals: Float32Array, at: number): number {
  const nx = normals[at];
  const ny = normals[at + 1];
  const nz = normals[at + 2];
  // A ray starts clear of the cubes of its own surface.
  const x = cubes[at] + nx;
  const y = cubes[at + 1] + ny;
  const z = cubes[at + 2] + nz;
  const middle = -origin[0] / size;
  let reached = 0;
  let total = 0;
  for (let way = 0; way < ways.length; way += 3) {
    if (ways[way] * nx + ways[way + 1] * ny + ways[way + 2] * nz < 0.1) continue;
    // One leg is no lasting shade for the other, so a ray that heads straight across her middle is free there.
    const toMiddle = Math.abs(nx) > 0.5 ? (middle - x + nx) / ways[way] : -1;
    const end = toMiddle > 0 ? Math.min(toMiddle - 2, rayLength) : rayLength;
    let step = 1;
    for (; step <= end; step++) {
      const cube = ((y + ways[way + 1] * step) | 0) * row + ((z + ways[way + 2] * step) | 0) * slice;
      if (filled[cube + ((x + ways[way] * step) | 0)]) break;
    }
    total++;
    // Well out of any fold, and how far does not matter.
    if (step > end && ++reached === 5) return 0.5;
  }
  return total > 0 ? reached / total : 1;
}
