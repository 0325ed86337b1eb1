import type { Material, PreparedCharacter } from '@celkit/character';
import type { MaterialLook } from '@celkit/look';

/** It holds for the whole character, or a face with no map of its own would differ from its neck. */
export function hasGameMaps({ game, character }: PreparedCharacter): boolean {
  return game !== undefined && character.materials.some(({ maps }) => maps.light);
}

type Regions = NonNullable<MaterialLook['regions']>;

/** A material's file leaves black the lines of regions that its shader never reads, as on hair. */
function withoutBlackLines(regions: Regions): Regions {
  const first = regions[0]?.outlineFlat;
  const entries = Object.entries(regions).map(([name, sets]) => {
    const isBlack = String(sets.outlineFlat?.color) === '0,0,0';
    return [name, isBlack && first ? { ...sets, outlineFlat: first } : sets];
  });
  return Object.fromEntries(entries);
}

/** The tuning, less the care that a look takes of a model whose highlights and lines nobody has placed. */
export function asPainted(
  { techniques, parameters, regions, ...rest }: MaterialLook,
  material: Material,
): MaterialLook {
  // A release for MMD imitates with a sphere map what the light map now draws.
  const imitates = material.matcapDisplayed && material.maps.light;
  return {
    ...rest,
    regions: regions && withoutBlackLines(regions),
    techniques: { ...techniques, ...(imitates && { matcap: 'off' }) },
    parameters: {
      ...parameters,
      surface: { screen: 0.25, ...parameters?.surface },
      outlineDepthOffset: { offset: 0, ...parameters?.outlineDepthOffset },
      localShade: { amount: 0 },
      outlineDistant: { gap: 1.5 },
    },
  };
}
