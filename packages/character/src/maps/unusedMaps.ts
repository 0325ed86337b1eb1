import type { Image } from '../data/character.ts';
import { best } from '../maths.ts';
import { remedies } from '../words.ts';
import { sureFit } from './edgeFit.ts';
import { kindNames, type MapUses, type PaintedMap } from './paintedMaps.ts';

const mostNamed = 8;

/** Why a map went unused, and whether the picture may be the worse for it. */
type Loss = [reason: string | undefined, matters: boolean];

function lossOf(
  { kind, fits = new Map(), byContent }: PaintedMap,
  used: PaintedMap[],
  images: Image[],
  isGames: boolean,
): Loss {
  const name = kindNames[kind];
  const fitting = best(fits, ([, fit]) => fit - sureFit)?.[0];
  const hasRival = used.some((other) => other.kind === kind);
  if (kind === 'base')
    return [
      fitting === undefined ? 'no material needs its colours' : `it is a copy of "${images[fitting].name}"`,
      false,
    ];
  if (kind === 'data') return ['it holds data that celkit does not read', false];
  if (kind === 'matcap') return ['no material’s file says where this matcap goes', isGames];
  if (fitting === undefined && fits.size > 0)
    return [`its edges follow no base map’s, as a ${name}’s would`, isGames || (!byContent && kind !== 'normal')];
  if (hasRival && (byContent || !/light|normal|stockings|pbr/.test(kind)))
    return [`another ${name} suits the model better`, false];
  if (kind === 'face') return ['it fits no face of this model', !byContent || isGames];
  if (byContent && !isGames) return [`it may be a ${name}, but no light or face map came with it`, false];
  return [undefined, !byContent || kind === 'light'];
}

/** A sentence for each map that went to no material. Spare colour textures matter only among a game's maps. */
export function explainUnused(
  maps: PaintedMap[],
  uses: MapUses,
  images: Image[],
  isGames: boolean,
): { report: string[]; warnings: string[] } {
  const losses = maps
    .filter((map) => !uses.has(map) && (isGames || map.kind !== 'base'))
    .map((map) => ({ path: map.path, loss: lossOf(map, [...uses.keys()], images, isGames) }));
  const sentence = ({ path, loss }: (typeof losses)[number]): string =>
    loss[0] ? `Left "${path}" unused: ${loss[0]}.` : `Found no material for "${path}".`;
  const lost = losses.filter(({ loss }) => loss[1]);
  const more = lost.length > mostNamed ? [`The report lists ${lost.length - mostNamed} more.`] : [];
  const warning = [...lost.slice(0, mostNamed).map(sentence), ...more, remedies.texture].join(' ');
  return { report: losses.map(sentence), warnings: lost.length > 0 ? [warning] : [] };
}
