import type { Material, Part, PreparedCharacter } from '@celkit/character';
import type { MaterialLook } from '@celkit/look';

/** It holds for the whole character, or a face with no map of its own would differ from its neck. */
export function hasGameMaps({ game, character }: PreparedCharacter): boolean {
  return game !== undefined && character.materials.some(({ maps }) => maps.light);
}

/** The tuning, less the care that a look takes of a model whose highlights and lines nobody has placed. */
export function asPainted(
  { techniques, parameters, ...rest }: MaterialLook,
  material: Material,
  { role }: Part,
): MaterialLook {
  // A release for MMD imitates with a sphere map the highlight that the hair's light map now draws.
  const imitates = role === 'hair' && material.matcapDisplayed && material.maps.light;
  return {
    ...rest,
    techniques: { ...techniques, ...(imitates && { matcap: 'off' }) },
    parameters: {
      ...parameters,
      surface: { screen: 0.5, ...parameters?.surface },
      outlineDepthOffset: { offset: 0, ...parameters?.outlineDepthOffset },
      localShade: { amount: 0 },
      outlineDistant: { gap: 1.5 },
    },
  };
}
