import type { Material, Mesh } from '@celkit/character';

/** Whether a material's vertex colours are data that would change its look in a viewer, which multiplies by them. */
export function wouldMislead({ colors, indices }: Mesh, material: Material): boolean {
  const { vertexColors, alphaMode, indexStart, indexCount } = material;
  if (vertexColors !== 'data' || !colors) return false;
  const isWhite = (vertex: number): boolean =>
    colors[vertex * 4] + colors[vertex * 4 + 1] + colors[vertex * 4 + 2] === 3;
  return alphaMode !== 'opaque' || !indices.subarray(indexStart, indexStart + indexCount).every(isWhite);
}
