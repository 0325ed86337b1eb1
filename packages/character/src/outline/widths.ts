import type { Character } from '../data/character.ts';
import type { Role } from '../data/material.ts';
import { isMmd } from '../isMmd.ts';

/**
 * Makes the file's outline widths relative to its usual one, so that a look's width means the same on every model.
 * MToon has no outline until one is asked for, so its silence on hair, or on the whole model, is not a wish.
 */
export function balanceOutlineWidths(character: Character, roles: Role[], report: string[]): void {
  const { materials } = character;
  const outlined = materials
    .map(({ outlineScale = 1, indexCount }) => ({ scale: outlineScale, indexCount }))
    .filter(({ scale, indexCount }) => scale > 0 && indexCount > 0)
    .sort((a, b) => a.scale - b.scale);
  let remaining = outlined.reduce((sum, { indexCount }) => sum + indexCount, 0) / 2;
  const usual = outlined.find(({ indexCount }) => {
    remaining -= indexCount;
    return remaining < 0;
  });
  if (!usual && !isMmd(character)) report.push('The model has no outlines of its own, so it gets those of the look.');
  for (const [index, material] of materials.entries()) {
    const { outlineScale } = material;
    if (outlineScale === undefined) continue;
    const silent = outlineScale === 0 && !isMmd(character) && (!usual || roles[index] === 'hair');
    material.outlineScale = silent ? 1 : Math.min(outlineScale / (usual?.scale ?? 1), 2);
  }
}

/**
 * The file's factor a vertex on the outline's width. Where a whole part has next to none, that is the part's wish
 * and moves to its material, so that a look can overrule it.
 */
export function vertexOutlineScales({ mesh, materials }: Character): Float32Array {
  const { indices, outlineScales: given } = mesh;
  const scales = given?.slice() ?? new Float32Array(mesh.positions.length / 3).fill(1);
  if (!given) return scales;
  for (const material of materials) {
    const vertices = indices.subarray(material.indexStart, material.indexStart + material.indexCount);
    const widest = vertices.reduce((most, vertex) => Math.max(most, given[vertex]), 0);
    if (widest > 0.25) continue;
    material.outlineScale = (material.outlineScale ?? 1) * widest;
    for (const vertex of vertices) scales[vertex] = widest > 0 ? given[vertex] / widest : 1;
  }
  return scales;
}
