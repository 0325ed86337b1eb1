import { dracoOf, type Gltf } from '@celkit/gltf-io';
import { DEFAULT_TOLERANCE, weldedNormals } from '../smoothNormals.ts';
import { setVector, UP, unit, vectorAt } from '../vector.ts';
import type { Settings } from './options.ts';
import { type Placement, readScene } from './placement.ts';
import type { VertexSet } from './vertexSet.ts';

// Encoders go no coarser than 11 bits by default.
const COARSEST_DRACO_STEP = 1 / 2047;

/** The longest side of quantized positions, and the least gap between their coordinates. */
function measureGrid(positions: Float32Array): { side: number; step: number } {
  let step = Infinity;
  let side = 0;
  for (let axis = 0; axis < 3; axis++) {
    const values = positions.filter((_, index) => index % 3 === axis).sort();
    side = Math.max(side, values[values.length - 1] - values[0]);
    for (let i = 1; i < values.length; i++) step = Math.min(step, values[i] - values[i - 1] || Infinity);
  }
  return { side, step: Math.min(step, side * COARSEST_DRACO_STEP) };
}

/** Draco rounds each primitive to a grid of its own, which opens the seams between them by up to a cell. */
function defaultTolerance(sets: VertexSet[]): number {
  if (sets.length === 1 || !sets.every((set) => dracoOf(set.primitives[0]))) return DEFAULT_TOLERANCE;
  const grids = sets.map((set) => measureGrid(set.positions()));
  const step = grids.reduce((most, grid) => Math.max(most, grid.step), 0);
  const side = grids.reduce((most, grid) => Math.max(most, grid.side), 0);
  return Math.max((Math.sqrt(3) * step) / side || 0, DEFAULT_TOLERANCE);
}

/** A vertex that touches no surface keeps the normal that it has. */
function fillGaps(set: VertexSet, normals: Float32Array): Float32Array {
  const own = set.floats('NORMAL');
  for (let vertex = 0; vertex < set.count; vertex++) {
    if (normals[3 * vertex] !== 0 || normals[3 * vertex + 1] !== 0 || normals[3 * vertex + 2] !== 0) continue;
    setVector(normals, vertex, (own && unit(vectorAt(own, vertex))) ?? UP);
  }
  return normals;
}

function weldTogether(sets: VertexSet[], placements: (Placement | undefined)[], tolerance: number): Float32Array[] {
  const positions = new Float32Array(sets.reduce((sum, set) => sum + 3 * set.count, 0));
  const indices = new Uint32Array(sets.reduce((sum, set) => sum + set.triangles.length, 0));
  let vertex = 0;
  let corner = 0;
  const starts = sets.map((set, index) => {
    const { triangles, count } = set;
    const placement = placements[index];
    positions.set(placement?.pointsToScene(set.positions()) ?? set.positions(), 3 * vertex);
    // A mirroring transform flips the winding.
    const isMirrored = placement && placement.determinant < 0;
    for (let i = 0; i < triangles.length; i++)
      indices[corner++] = vertex + triangles[isMirrored ? i + 2 - 2 * (i % 3) : i];
    vertex += count;
    return vertex - count;
  });
  const all = weldedNormals({ positions, indices }, tolerance);
  return sets.map((set, index) => {
    const normals = all.subarray(3 * starts[index], 3 * (starts[index] + set.count));
    return fillGaps(set, placements[index]?.normalsToObject(normals) ?? normals);
  });
}

/** Each set with its smooth normals in object space. A mesh shown more than once has no one place, and welds alone. */
export function* smoothSets(gltf: Gltf, sets: VertexSet[], settings: Settings): Generator<[VertexSet, Float32Array]> {
  const placements = settings.weld === 'scene' ? readScene(gltf).placements : [];
  const placementOf = ({ mesh }: VertexSet): Placement | undefined =>
    placements[mesh]?.length === 1 ? placements[mesh][0] : undefined;
  const groups = new Map<number | 'scene', VertexSet[]>();
  for (const set of sets) {
    const key = placementOf(set) ? 'scene' : set.mesh;
    const group = groups.get(key) ?? [];
    group.push(set);
    groups.set(key, group);
  }
  for (const group of groups.values()) {
    const normals = weldTogether(group, group.map(placementOf), settings.tolerance ?? defaultTolerance(group));
    for (const [index, set] of group.entries()) if (set.isSelected) yield [set, normals[index]];
  }
}
