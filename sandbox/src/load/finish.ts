import type { Bone, Mesh } from '@celkit/character';
import { fail, quote } from './errors.ts';

/** Far beyond any model, yet small enough that a squared length fits a 32-bit float. */
const maxCoordinate = 1e15;

export function checkNoBoneCycle(bones: Pick<Bone, 'name' | 'parent'>[]): void {
  const reachedFrom = new Int32Array(bones.length).fill(-1);
  for (let start = 0; start < bones.length; start++) {
    let bone = start;
    for (; bone >= 0 && reachedFrom[bone] < 0; bone = bones[bone].parent) reachedFrom[bone] = start;
    if (bone >= 0 && reachedFrom[bone] === start) fail(`bone cycle: ${quote(bones[bone].name)} is its own ancestor`);
  }
}

export function zeroNonFinite(values: Float32Array): Float32Array {
  for (let i = 0; i < values.length; i++) if (!(Math.abs(values[i]) < maxCoordinate)) values[i] = 0;
  return values;
}

/** Makes a mesh keep the promises of its type: finite values, unit normals, weights that sum to 1. */
export function finishMesh(mesh: Mesh): Mesh {
  if (mesh.indices.length === 0) fail('it holds no triangles');
  const { positions } = mesh;
  for (let i = 0; i < positions.length; i++) {
    if (!(Math.abs(positions[i]) < maxCoordinate)) fail(`vertex ${Math.floor(i / 3)} has no finite position`);
  }
  for (const values of [mesh.uvs, mesh.uvs2, mesh.tangents, mesh.colors, mesh.outlineScales])
    if (values) zeroNonFinite(values);
  repairNormals(mesh);
  normaliseWeights(mesh.weights);
  return mesh;
}

function normalise(vectors: Float32Array, at: number): boolean {
  const length = Math.sqrt(vectors[at] ** 2 + vectors[at + 1] ** 2 + vectors[at + 2] ** 2);
  const usable = length > 0 && length < Number.POSITIVE_INFINITY;
  for (let axis = 0; axis < 3; axis++) vectors[at + axis] = usable ? vectors[at + axis] / length : 0;
  return usable;
}

/** A vertex with no usable normal gets the area-weighted mean of its triangles'. */
export function repairNormals({
  positions: p,
  normals,
  indices,
}: Pick<Mesh, 'positions' | 'normals' | 'indices'>): void {
  const missing = new Uint8Array(normals.length / 3);
  for (let vertex = 0; vertex < missing.length; vertex++) if (!normalise(normals, vertex * 3)) missing[vertex] = 1;
  if (!missing.includes(1)) return;
  for (let i = 0; i < indices.length; i += 3) {
    const a = indices[i] * 3;
    const b = indices[i + 1] * 3;
    const c = indices[i + 2] * 3;
    for (let axis = 0; axis < 3; axis++) {
      const u = (axis + 1) % 3;
      const v = (axis + 2) % 3;
      const area = (p[b + u] - p[a + u]) * (p[c + v] - p[a + v]) - (p[b + v] - p[a + v]) * (p[c + u] - p[a + u]);
      for (let corner = i; corner < i + 3; corner++) {
        if (missing[indices[corner]]) normals[indices[corner] * 3 + axis] += area;
      }
    }
  }
  for (let vertex = 0; vertex < missing.length; vertex++) {
    if (missing[vertex] && !normalise(normals, vertex * 3)) normals[vertex * 3 + 1] = 1;
  }
}

function normaliseWeights(weights: Float32Array): void {
  for (let at = 0; at < weights.length; at += 4) {
    let sum = 0;
    for (let i = at; i < at + 4; i++) {
      if (!(weights[i] > 0 && weights[i] < maxCoordinate)) weights[i] = 0;
      sum += weights[i];
    }
    if (sum === 0) weights[at] = 1;
    else for (let i = at; i < at + 4; i++) weights[i] /= sum;
  }
}
