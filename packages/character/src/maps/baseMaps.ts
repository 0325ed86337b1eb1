import type { Character, Image } from '../data/character.ts';
import type { Material } from '../data/material.ts';
import { best } from '../maths.ts';
import { isFeature, roleFromName } from '../roles/names.ts';
import { type Subject, subjectOf } from './mapNames.ts';
import { turnedOver } from './mendMaps.ts';
import {
  findPaintedMaps,
  MapUses,
  type Match,
  mapsOf,
  matchByFile,
  matchByName,
  type PaintedMap,
} from './paintedMaps.ts';
import { difference, side, thumbnailOf } from './thumbnail.ts';
import { type Border, uvBorders, uvFit } from './uvFit.ts';

/** In standard deviations. A wrong texture reaches 3 now and then. */
const sure = 4.5;
const likely = 1.5;
const [maxMaterials, maxCandidates] = [64, 12];
/** The games leave these untextured. */
const helperName = /face.?mask|eye.?shadow|effect|default.?material/i;

/** Gives base maps to materials that have none, from the colour textures that lay beside the model. */
export function findBaseMaps(character: Character, report: string[]): void {
  const { materials, images } = character;
  const bare = materials.filter(({ maps }) => !maps.base);
  if (bare.length === 0) return;
  const loose = findPaintedMaps(character).filter(({ kind }) => kind === 'base');
  const all = [...loose, ...findPaintedMaps({ ...character, materials: [] }).filter(({ kind }) => kind === 'base')];
  const uses = new MapUses();
  const assign = (material: Material, match: Match | undefined): void => {
    if (!match) return;
    material.maps.base = { image: match.map.image, wrapU: 'repeat', wrapV: 'repeat' };
    // An exporter's grey stood in for the texture.
    material.baseColor = [1, 1, 1, material.baseColor[3]];
    uses.add(match, material);
  };
  const named = loose.filter(({ byContent }) => !byContent);
  for (const material of bare)
    assign(material, matchByFile(material.file, all) ?? matchByName(subjectOf(material.name).words, named, 'material'));

  const unknown = bare.filter(({ maps, name, file }) => !maps.base && !helperName.test(name) && !mapsOf(file).length);
  if (unknown.length > 0 && loose.length > 0) {
    const known = new Set(bare.flatMap(({ maps }) => maps.base?.image ?? []));
    const isBare = bare.length === materials.length;
    const matches = matchByUvs(character, unknown.slice(0, maxMaterials), loose.slice(0, maxCandidates), known, isBare);
    for (const [material, match] of matches) assign(material, match);
  }
  report.push(...uses.sentences(images));
}

/**
 * A texture is the model's if it surely fits one material. In a model with no textures at all, the other materials
 * then choose among those on less evidence; in any other, they may well be meant to be plain.
 */
function matchByUvs(
  { mesh, images }: Character,
  materials: Material[],
  maps: PaintedMap[],
  known: Set<number>,
  isBare: boolean,
): [Material, Match | undefined][] {
  const borders: Border[][] = materials.map((material) => uvBorders(mesh, material));
  let turns = 0;
  const candidates = maps.map((map) => {
    const measure = (upsideDown: boolean): number[] => borders.map((own) => uvFit(own, images[map.image], upsideDown));
    let fits = measure(false);
    const others = Math.max(...fits) < sure && !known.has(map.image) ? measure(true) : [];
    const isTurned = Math.max(...others) >= sure;
    if (isTurned) [fits, images[map.image]] = [others, turnedOver(images[map.image])];
    const isSure = known.has(map.image) || Math.max(...fits) >= sure;
    if (isSure) turns += isTurned ? 1 : -1;
    return { map, fits, isSure, part: map.part ?? (looksLikeFace(images[map.image]) ? 'face' : undefined) };
  });
  if (!candidates.some(({ isSure }) => isSure)) return [];
  // A face's texture has few edges to go by.
  for (const { map, isSure, part } of candidates)
    if (turns > 0 && !isSure && part) images[map.image] = turnedOver(images[map.image]);

  const parts = materials.map(partOf);
  for (const wanted of ['hair', 'body'] as const) {
    const atlas = best(candidates, ({ fits, isSure, part }) =>
      isSure && !part ? fits.reduce((sum, fit, index) => sum + (parts[index] === wanted ? fit - likely : 0), 0) : 0,
    );
    if (atlas) atlas.part = wanted;
  }

  return materials.map((material, index) => {
    const own = parts[index];
    const choice = best(candidates, ({ fits, isSure, part }) => {
      if (fits[index] >= sure) return 2 * fits[index];
      if (!isBare || (!isSure && (!own || part !== own))) return 0;
      if (part === 'face') return own === 'face' ? 3.5 : 0;
      return fits[index] > likely || (own && part === own) ? Math.max(fits[index], 0) + (part === own ? likely : 0) : 0;
    });
    const reason = choice && choice.fits[index] > likely ? 'as it fits their UVs' : `as the ${own}’s texture`;
    return [material, choice && { map: choice.map, reason }];
  });
}

function partOf({ name }: Material): Subject['part'] {
  const role = roleFromName(name);
  if (role === 'face' || isFeature(role)) return 'face';
  return role === 'hair' ? role : role === 'body' || role === 'skin' ? 'body' : undefined;
}

/** Its middle is skin, and the same on both sides. */
function looksLikeFace(image: Image): boolean {
  const texels = thumbnailOf(image);
  let alike = 0;
  for (let y = side / 4; y < 0.75 * side; y++) {
    for (let x = side / 4; x < side / 2; x++) {
      const at = (y * side + x) * 4;
      const isSkin = texels[at] > 110 && texels[at] > texels[at + 2] + 4 && texels[at] >= texels[at + 1];
      if (isSkin && difference(texels, at, (y * side + side - 1 - x) * 4) < 20) alike++;
    }
  }
  return alike > (0.8 * side ** 2) / 8;
}
