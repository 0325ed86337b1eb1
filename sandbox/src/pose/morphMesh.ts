import type { Character, Morph } from '@celkit/character';
import type { Pose } from './pose.ts';

export function morphedRange(morphs: Morph[]): Pose['morphedVertices'] {
  let start = Number.POSITIVE_INFINITY;
  let end = 0;
  for (const target of morphs.flatMap(({ positions, uvs }) => [positions, uvs])) {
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
  if (colorsChanged) morphColors(pose.baseColors, character, weights);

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

function morphColors(colors: Float32Array, { materials, morphs }: Character, weights: Float32Array): void {
  for (let material = 0; material < materials.length; material++)
    colors.set(materials[material].baseColor, material * 4);
  // Every product comes before any sum, so the morphs' order makes no difference.
  for (let pass = 0; pass < 2; pass++) {
    for (let morph = 0; morph < morphs.length; morph++) {
      const changes = morphs[morph].materials;
      const weight = weights[morph];
      if (!changes || weight === 0) continue;
      for (let index = 0; index < changes.length; index++) {
        const { material, multiply, add } = changes[index];
        for (let channel = 0; channel < 4; channel++) {
          if (pass === 0) colors[material * 4 + channel] *= 1 + (multiply[channel] - 1) * weight;
          else colors[material * 4 + channel] += add[channel] * weight;
        }
      }
    }
  }
  for (let at = 0; at < colors.length; at++)
    colors[at] = Math.max(at % 4 === 3 ? Math.min(colors[at], 1) : colors[at], 0);
}
