import type { Character } from '../data/character.ts';
import type { Material } from '../data/material.ts';

/** Scales a material's UVs, then moves them. The source keeps its own. */
export function moveUvs(
  character: Character,
  { indexStart, indexCount }: Material,
  scale: number[],
  offset: number[],
): void {
  const { uvs: before, indices } = character.mesh;
  const uvs = before.slice();
  for (const vertex of indices.subarray(indexStart, indexStart + indexCount))
    for (const axis of [0, 1]) uvs[vertex * 2 + axis] = before[vertex * 2 + axis] * scale[axis] + offset[axis];
  character.mesh = { ...character.mesh, uvs };
}
