import type { Character } from '../data/character.ts';
import type { Role } from '../data/material.ts';
import { best, countBy } from '../maths.ts';
import { texelAt } from './thumbnail.ts';

/** Gives the parts that have no light map the region of the body's skin, so that a face matches its neck. */
export function shareSkinRegion({ materials, images, mesh: { indices, uvs } }: Character, roles: Role[]): void {
  const regions = materials.flatMap(({ maps: { light }, indexStart, indexCount }, index) => {
    if (!light || roles[index] !== 'skin') return [];
    const image = images[light.image];
    const mean = (corner: number, axis: number): number =>
      (uvs[indices[corner] * 2 + axis] + uvs[indices[corner + 1] * 2 + axis] + uvs[indices[corner + 2] * 2 + axis]) / 3;
    const corners = Array.from({ length: Math.floor(indexCount / 12) }, (_, at) => indexStart + 12 * at);
    return corners.map((corner) => image.data[texelAt(image, mean(corner, 0), mean(corner, 1)) + 3] >> 5);
  });
  const [region] = best(countBy(regions), ([, count]) => count) ?? [];
  if (region === undefined) return;
  for (const material of materials) if (!material.maps.light) material.skinRegion = region;
}
