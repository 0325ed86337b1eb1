import type { Character } from '@celkit/character';
import { morphColors } from './morphColors.ts';
import type { Pose } from './pose.ts';

export function morphedRange({ morphs, skeleton }: Character): Pose['morphedVertices'] {
  let start = Number.POSITIVE_INFINITY;
  let end = 0;
  for (const target of [skeleton.spherical, ...morphs.flatMap(({ positions, uvs }) => [positions, uvs])]) {
    for (const vertex of target?.vertices ?? []) {
      start = Math.min(start, vertex);
      end = Math.max(end, vertex + 1);
    }
  }
  return { start: Math.min(start, end), end };
}

/**
 * Takes the pose's attributes and colours from the `applied` weights to `weights`, touching only vertices that
 * morphs move. Returns whether anything changed.
 */
export function morphMesh(pose: Pose, character: Character, weights: Float32Array, applied: Float32Array): boolean {
  const { morphs, mesh } = character;
  let shapeChanged = false;
  let uvsChanged = false;
  let colorsChanged = false;
  for (let morph = 0; morph < morphs.length; morph++) {
    if (weights[morph] === applied[morph]) continue;
    shapeChanged ||= morphs[morph].positions !== undefined;
    uvsChanged ||= morphs[morph].uvs !== undefined;
    colorsChanged ||= morphs[morph].materials !== undefined;
  }

  // Starting again from the mesh, rather than adding differences, keeps rounding errors from building up.
  for (let morph = 0; morph < morphs.length; morph++) {
    if (applied[morph] === 0) continue;
    const { positions, uvs } = morphs[morph];
    if (shapeChanged && positions) {
      restore(pose.positions, mesh.positions, positions.vertices, 3);
      if (positions.normalOffsets) restore(pose.normals, mesh.normals, positions.vertices, 3);
    }
    if (uvsChanged && uvs) restore(pose.uvs, mesh.uvs, uvs.vertices, 2);
  }
  for (let morph = 0; morph < morphs.length; morph++) {
    const weight = weights[morph];
    if (weight === 0) continue;
    const { positions, uvs } = morphs[morph];
    if (shapeChanged && positions) {
      displace(pose.positions, positions.offsets, positions.vertices, 3, weight);
      if (positions.normalOffsets) displace(pose.normals, positions.normalOffsets, positions.vertices, 3, weight);
    }
    if (uvsChanged && uvs) displace(pose.uvs, uvs.offsets, uvs.vertices, 2, weight);
  }
  if (colorsChanged) morphColors(pose, character, weights);

  applied.set(weights);
  if (shapeChanged) pose.shapeRevision++;
  if (uvsChanged) pose.uvRevision++;
  return shapeChanged || uvsChanged || colorsChanged;
}

function restore(out: Float32Array, original: Float32Array, vertices: Uint32Array, width: number): void {
  for (let index = 0; index < vertices.length; index++) {
    const start = vertices[index] * width;
    for (let at = start; at < start + width; at++) out[at] = original[at];
  }
}

function displace(out: Float32Array, by: Float32Array, vertices: Uint32Array, width: number, weight: number): void {
  for (let index = 0; index < vertices.length; index++) {
    const start = vertices[index] * width;
    for (let part = 0; part < width; part++) out[start + part] += by[index * width + part] * weight;
  }
}
