import type { Character } from '../data/character.ts';
import type { MapSlot, Role } from '../data/material.ts';
import { best } from '../maths.ts';
import { isFeature } from '../roles/names.ts';
import type { Summary } from '../survey/summary.ts';
import { quoted } from '../words.ts';
import { detectLayout } from './detectLayout.ts';
import { type MapKind, subjectOf } from './mapNames.ts';
import { withFullNormals } from './mendMaps.ts';
import { findPaintedMaps, type Match, matchByFile, matchByName, type PaintedMap } from './paintedMaps.ts';
import { describeTargets, type Target } from './targets.ts';

/** Gives materials the painted maps that lay beside the model. Maps that a material already has are kept. */
export function matchPaintedMaps(character: Character, roles: Role[], summaries: Summary[], report: string[]): void {
  const { images } = character;
  const painted = findPaintedMaps(character).filter(({ kind }) => kind !== 'base');
  if (painted.length === 0) return;
  const [layout, evidence] = detectLayout(painted, character);
  const ofKind = (...kinds: MapKind[]): PaintedMap[] => painted.filter(({ kind }) => kinds.includes(kind));
  const uses = new Map(painted.map((map) => [map, new Map<string, Set<string>>()]));
  const assign = ({ material }: Target, slot: MapSlot, match: Match | undefined): void => {
    if (!match || material.maps[slot]) return;
    const { wrapU = 'repeat', wrapV = 'repeat' } = /Ramp|metal/.test(slot)
      ? ({ wrapU: 'clamp', wrapV: 'clamp' } as const)
      : (material.maps.base ?? {});
    material.maps[slot] = { image: match.map.image, wrapU, wrapV };
    if (slot !== 'normal') material.mapLayout ??= layout;
    const reasons = uses.get(match.map);
    reasons?.set(match.reason, (reasons.get(match.reason) ?? new Set<string>()).add(material.name));
  };

  const others = ofKind('light', 'ramp', 'coolRamp', 'warmRamp');
  for (const target of describeTargets(character, roles, summaries)) {
    const { material, role, part } = target;
    if (part === 'face') {
      for (const slot of ['face', 'expression', 'alwaysLit'] as const)
        assign(target, slot, matchAtlas(target, likeliestFirst(ofKind(slot), others)));
    }
    if (isFeature(role) || role === 'overlay') continue;
    if (part !== 'face') assign(target, 'light', matchAtlas(target, ofKind('light')));
    assign(target, 'normal', matchAtlas(target, ofKind('normal')));
    if (part === 'body') assign(target, 'stockings', matchAtlas(target, ofKind('stockings')));
    if (material.maps.light) {
      for (const slot of ['metal', 'metalRamp'] as const) {
        const map = best(ofKind(slot), (candidate) => likeness(candidate, target));
        assign(target, slot, matchByFile(material.file, ofKind(slot)) ?? (map && { map, reason: 'for its metal' }));
      }
    }
    // Without a light map there is no region, and a body ramp would give cloth the skin's row.
    if (!material.maps.light && role !== 'face' && role !== 'skin' && role !== 'hair' && ofKind('light').length > 0)
      continue;
    const cool = matchRamp(target, ofKind('coolRamp', 'ramp'));
    const warm = matchRamp(target, ofKind('warmRamp', 'ramp'));
    assign(target, 'coolRamp', cool ?? warm);
    assign(target, 'warmRamp', warm ?? cool);
  }
  for (const image of new Set(character.materials.flatMap(({ maps }) => maps.normal?.image ?? [])))
    images[image] = withFullNormals(images[image]);

  report.push(`Read the painted maps as ${layout === 'genshin' ? 'Genshin' : 'Star Rail'}’s, by ${evidence}.`);
  for (const [{ image }, reasons] of uses) {
    if (reasons.size === 0) report.push(`Found no material for "${images[image].name}".`);
    for (const [reason, names] of reasons)
      report.push(`Gave "${images[image].name}" to ${quoted([...names])}, ${reason}.`);
  }
}

/** The games keep a face map for each build, such as Girl or Lady, and name hers in a character's other maps. */
function likeliestFirst(faceMaps: PaintedMap[], others: PaintedMap[]): PaintedMap[] {
  const known = new Set(others.flatMap(({ words }) => words));
  const shared = ({ words }: PaintedMap): number => words.filter((word) => known.has(word) && !/\d/.test(word)).length;
  return faceMaps.toSorted((a, b) => shared(b) - shared(a));
}

/** For maps that share the base map's UVs. On another atlas they would be noise, so doubt gives none. */
function matchAtlas(target: Target, maps: PaintedMap[]): Match | undefined {
  const { material, words, onMainAtlas } = target;
  const named =
    matchByFile(material.file, maps) ??
    matchByName(words, maps, 'base map') ??
    matchByName(subjectOf(material.name).words, maps, 'material');
  if (named || !onMainAtlas) return named;
  const isForFaces = ({ kind }: PaintedMap): boolean => kind === 'face' || kind === 'expression';
  const candidates = maps.filter((map) => (map.part ?? (isForFaces(map) ? 'face' : 'body')) === target.part);
  const map = best(candidates, (candidate) =>
    Math.max(candidate.number ?? 1, 1) === Math.max(target.number ?? 1, 1) ? likeness(candidate, target) : 0,
  );
  return map && { map, reason: `as both are the ${target.part}’s` };
}

/** Ramps have no UVs to agree with. The face uses the body's, which has the skin's row. */
function matchRamp(target: Target, ramps: PaintedMap[]): Match | undefined {
  const stated = matchByFile(target.material.file, ramps);
  if (stated) return stated;
  const part = target.part === 'hair' || (!target.material.maps.light && target.role === 'hair') ? 'hair' : 'body';
  const rank = (ramp: PaintedMap): number => {
    if (ramp.part === 'weapon' && target.part === 'weapon') return 300;
    return ramp.part === part ? 200 : ramp.part ? 0 : 100;
  };
  const map = best(ramps, (ramp) => rank(ramp) && rank(ramp) + likeness(ramp, target));
  return map && { map, reason: `as the ${map.part ?? part}’s ramp` };
}

/** At least 1. Among the maps of several characters, those with this one's name share most words. */
function likeness(map: PaintedMap, target: Target): number {
  return 1 + map.words.filter((word) => target.words.includes(word)).length;
}
