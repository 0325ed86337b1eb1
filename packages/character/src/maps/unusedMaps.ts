import type { Image } from '../data/character.ts';
import { best } from '../maths.ts';
import { sureFit } from './edgeFit.ts';
import { kindNames, type MapUses, type PaintedMap } from './paintedMaps.ts';

/** A sentence for each map that went to no material. Spare colour textures matter only among a game's maps. */
export function explainUnused(maps: PaintedMap[], uses: MapUses, images: Image[], isGames: boolean): string[] {
  const reasonFor = ({ kind, fits = new Map(), byContent }: PaintedMap): string | undefined => {
    const fitting = best(fits, ([, fit]) => fit - sureFit)?.[0];
    if (kind === 'base')
      return fitting === undefined ? 'no material needs its colours' : `it is a copy of "${images[fitting].name}"`;
    if (fitting === undefined && fits.size > 0)
      return `its edges follow no base map’s, as a ${kindNames[kind]}’s would`;
    if ([...uses.keys()].some((other) => other.kind === kind) && (byContent || !/light|normal|stockings/.test(kind)))
      return `another ${kindNames[kind]} suits the model better`;
    if (kind === 'face') return 'it fits no face of this model';
    return byContent && !isGames ? `it may be a ${kindNames[kind]}, but no light or face map came with it` : undefined;
  };
  return maps
    .filter((map) => !uses.has(map) && (isGames || map.kind !== 'base'))
    .map((map) => {
      const [{ name }, reason] = [images[map.image], reasonFor(map)];
      return reason ? `Left "${name}" unused: ${reason}.` : `Found no material for "${name}".`;
    });
}
