import { best } from '../maths.ts';
import { sureFit } from './edgeFit.ts';
import { subjectOf } from './mapNames.ts';
import { type Match, matchByFile, matchByName, type PaintedMap } from './paintedMaps.ts';
import type { Target } from './targets.ts';

/** What the JSON says, or a name that is the base map's or the material's. */
function matchStated({ material, words }: Target, maps: PaintedMap[]): Match | undefined {
  const named = maps.filter(({ byContent }) => !byContent);
  return (
    matchByFile(material.file, maps) ??
    matchByName(words, named, 'base map') ??
    matchByName(subjectOf(material.name).words, named, 'material')
  );
}

/** For maps that share the base map's UVs. On another atlas they would be noise, so doubt gives none. */
export function matchAtlas(target: Target, maps: PaintedMap[]): Match | undefined {
  const fitOf = ({ fits }: PaintedMap): number | undefined => fits?.get(target.material.maps.base?.image ?? -1);
  const stated = matchStated(target, maps);
  const fitting = best(maps, (map) => (fitOf(map) ?? 0) - sureFit);
  // "UpperBodyLightMask" may be named like a material that is painted on another texture.
  const misleads = stated && fitting && !target.material.file && (fitOf(stated.map) ?? 1) < sureFit;
  if (stated && !misleads) return stated;
  if (fitting) return { map: fitting, reason: 'as its edges follow the base map’s' };
  const map = best(target.onMainAtlas ? maps : [], (candidate) => {
    const isSamePart = !candidate.byContent && (candidate.part ?? 'body') === target.part;
    const isSameNumber = Math.max(candidate.number ?? 1, 1) === Math.max(target.number ?? 1, 1);
    return isSamePart && isSameNumber && (fitOf(candidate) ?? 1) > sureFit / 3 ? likeness(candidate, target.words) : 0;
  });
  return map && { map, reason: `as both are the ${target.part}’s` };
}

/**
 * The games keep a face's maps for each build, such as Girl or Lady, and name hers in a character's other maps, whose
 * words are `known`. `fitOf` settles the rest, and rules a map out with 0.
 */
export function matchFace(
  target: Target,
  maps: PaintedMap[],
  known: string[],
  fitOf: (map: PaintedMap) => number,
): Match | undefined {
  const stated = matchStated(target, maps);
  if (stated || !target.onMainAtlas) return stated;
  const candidates = maps.filter(({ part = 'face' }) => part === 'face');
  const map = best(candidates, (candidate) => fitOf(candidate) && fitOf(candidate) + likeness(candidate, known));
  return (
    map && { map, reason: map.byContent && map.kind === 'face' ? 'as it fits the face' : 'as both are the face’s' }
  );
}

/** Ramps have no UVs to agree with. The face uses the body's, which has the skin's row. `fitOf` is from 0 to 1. */
export function matchRamp(
  target: Target,
  ramps: PaintedMap[],
  fitOf: (ramp: PaintedMap, part: 'hair' | 'body') => number,
): Match | undefined {
  const stated = matchByFile(target.material.file, ramps);
  if (stated) return stated;
  const part = target.part === 'hair' || (!target.material.maps.light && target.role === 'hair') ? 'hair' : 'body';
  const rank = (ramp: PaintedMap): number => {
    // A weapon's ramp may have only its owner's name, which the base map shares.
    const isOwn = ramp.part === 'weapon' || (!ramp.part && likeness(ramp, target.words) > ramp.words.length);
    if (target.part === 'weapon' && isOwn) return 300;
    return ramp.part === part ? 200 : ramp.part ? 0 : 100;
  };
  const map = best(ramps, (ramp) => rank(ramp) && rank(ramp) + likeness(ramp, target.words) + fitOf(ramp, part));
  return map && { map, reason: map.byContent ? 'as its rows suit the light map' : `as the ${map.part ?? part}’s ramp` };
}

export function matchMetal(target: Target, maps: PaintedMap[]): Match | undefined {
  const map = best(maps, (candidate) => likeness(candidate, target.words) + (candidate.byContent ? 0 : 1));
  return matchByFile(target.material.file, maps) ?? (map && { map, reason: 'for their metal' });
}

/** At least 1. Among the maps of several characters, those with this one's name share most words. */
function likeness({ words, byContent }: PaintedMap, others: string[]): number {
  return byContent ? 1 : 1 + words.filter((word) => others.includes(word)).length;
}
