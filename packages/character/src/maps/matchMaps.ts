import type { Character } from '../data/character.ts';
import type { MapSlot, Material, Role } from '../data/material.ts';
import { best } from '../maths.ts';
import { isFeature } from '../roles/names.ts';
import type { Summary } from '../survey/summary.ts';
import { quoted, stemOf } from '../words.ts';
import { detectLayout } from './detectLayout.ts';
import { findPaintedMaps, type MapKind, type PaintedMap, type Subject, subjectOf } from './paintedMaps.ts';

/** A material, with what its base map's name and its role say that it paints. */
interface Target extends Subject {
  material: Material;
  role: Role;
  /** Its base map is the one that most of its part uses, or has that map's name but for a number. */
  onMainAtlas: boolean;
}

interface Match {
  map: PaintedMap;
  reason: string;
}

/** Gives materials the painted maps that lay beside the model. Maps that a material already has are kept. */
export function matchPaintedMaps(character: Character, roles: Role[], summaries: Summary[], report: string[]): void {
  const { images } = character;
  const painted = findPaintedMaps(character);
  if (painted.length === 0) return;
  const [layout, evidence] = detectLayout(painted, images);
  const ofKind = (...kinds: MapKind[]): PaintedMap[] => painted.filter(({ kind }) => kinds.includes(kind));
  const uses = new Map(painted.map((map) => [map, new Map<string, Set<string>>()]));
  const assign = ({ material }: Target, slot: MapSlot, match: Match | undefined): void => {
    if (!match || material.maps[slot]) return;
    const { wrapU = 'repeat', wrapV = 'repeat' } = slot.endsWith('Ramp')
      ? ({ wrapU: 'clamp', wrapV: 'clamp' } as const)
      : (material.maps.base ?? {});
    material.maps[slot] = { image: match.map.image, wrapU, wrapV };
    material.mapLayout ??= layout;
    const reasons = uses.get(match.map);
    reasons?.set(match.reason, (reasons.get(match.reason) ?? new Set<string>()).add(material.name));
  };

  const faceMaps = likeliestFirst(ofKind('face'), ofKind('light', 'ramp', 'coolRamp', 'warmRamp'));
  for (const target of describeTargets(character, roles, summaries)) {
    const { material, role, part } = target;
    if (part === 'face') assign(target, 'face', matchAtlas(target, faceMaps));
    if (isFeature(role) || role === 'overlay') continue;
    if (part !== 'face') assign(target, 'light', matchAtlas(target, ofKind('light')));
    if (part === 'body') assign(target, 'stockings', matchAtlas(target, ofKind('stockings')));
    // Without a light map there is no region, and a body ramp would give cloth the skin's row.
    if (!material.maps.light && role !== 'face' && role !== 'skin' && role !== 'hair' && ofKind('light').length > 0)
      continue;
    const cool = matchRamp(target, ofKind('coolRamp', 'ramp'));
    const warm = matchRamp(target, ofKind('warmRamp', 'ramp'));
    assign(target, 'coolRamp', cool ?? warm);
    assign(target, 'warmRamp', warm ?? cool);
  }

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

function describeTargets({ materials, images }: Character, roles: Role[], summaries: Summary[]): Target[] {
  const areaByRole = new Map<number | undefined, Record<'face' | 'hair' | 'body', number>>();
  for (const [index, { maps }] of materials.entries()) {
    const role = roles[index];
    const areas = areaByRole.get(maps.base?.image) ?? { face: 0, hair: 0, body: 0 };
    if (role === 'face' || role === 'hair') areas[role] += summaries[index].area;
    else if (role === 'skin' || role === 'cloth') areas.body += summaries[index].area;
    areaByRole.set(maps.base?.image, areas);
  }
  // A map belongs to an atlas: an ornament that is painted on the hair's takes the hair's light map.
  const subjects = new Map(
    [...areaByRole].map(([image, areas]) => {
      const subject = subjectOf(image === undefined ? '' : stemOf(images[image].name));
      return [
        image,
        { ...subject, part: subject.part ?? best(['face', 'hair', 'body'] as const, (part) => areas[part]) },
      ];
    }),
  );
  const mainAtlases = new Map<Subject['part'], number | undefined>();
  for (const part of ['face', 'hair', 'body'] as const) {
    const main = best(areaByRole, ([image, areas]) => (subjects.get(image)?.part === part ? areas[part] : 0));
    mainAtlases.set(part, main?.[0]);
  }
  const lettersOf = (image: number | undefined): string | undefined =>
    subjects.get(image)?.words.join('').replace(/\d/g, '');
  return materials.map((material, index) => {
    const image = material.maps.base?.image;
    const subject: Subject = subjects.get(image) ?? { words: [] };
    const main = mainAtlases.get(subject.part);
    const numbered = subject.part === 'body' && lettersOf(image) === lettersOf(main);
    return {
      ...subject,
      material,
      role: roles[index],
      onMainAtlas: subject.part !== undefined && (image === main || numbered || subject.part === 'weapon'),
    };
  });
}

/** For maps that share the base map's UVs. On another atlas they would be noise, so doubt gives none. */
function matchAtlas(target: Target, maps: PaintedMap[]): Match | undefined {
  const sameAs = (words: string[]): PaintedMap | undefined =>
    words.length > 0 ? maps.find((map) => map.words.join(' ') === words.join(' ')) : undefined;
  const byTexture = sameAs(target.words);
  if (byTexture) return { map: byTexture, reason: 'as it is named like the base map' };
  const byMaterial = sameAs(subjectOf(target.material.name).words);
  if (byMaterial) return { map: byMaterial, reason: 'as it is named like the material' };
  if (!target.onMainAtlas) return undefined;
  const candidates = maps.filter((map) => (map.part ?? (map.kind === 'face' ? 'face' : 'body')) === target.part);
  const map = best(candidates, (candidate) =>
    Math.max(candidate.number ?? 1, 1) === Math.max(target.number ?? 1, 1) ? likeness(candidate, target) : 0,
  );
  return map && { map, reason: `as both are the ${target.part}’s` };
}

/** Ramps have no UVs to agree with. The face uses the body's, which has the skin's row. */
function matchRamp(target: Target, ramps: PaintedMap[]): Match | undefined {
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
