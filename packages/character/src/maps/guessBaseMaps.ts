import type { Character, Image } from '../data/character.ts';
import type { Material } from '../data/material.ts';
import type { Profile } from '../game/profile.ts';
import { best } from '../maths.ts';
import { isFeature, roleFromName } from '../roles/names.ts';
import { toWords } from '../words.ts';
import type { Subject } from './mapNames.ts';
import { withoutCopyMark } from './materialFiles.ts';
import { turnedOver } from './mendMaps.ts';
import type { Match, PaintedMap } from './paintedMaps.ts';
import { relevanceTo } from './relevance.ts';
import { difference, side, thumbnailOf } from './thumbnail.ts';
import { type Border, uvBorders, uvFit } from './uvFit.ts';

/** In standard deviations. A wrong texture reaches 3 now and then. */
const sure = 4.5;
const likely = 1.5;
const [maxMaterials, maxCandidates] = [64, 32];

/** Base maps for `bare` materials among `loose` colour textures: by their UVs, by the part, then by what is left. */
export function guessBaseMaps(
  character: Character,
  bare: Material[],
  loose: PaintedMap[],
  profile: Profile | undefined,
): [Material, Match][] {
  if (bare.length === 0 || loose.length === 0) return [];
  const { materials, mesh, images } = character;
  const relevance = relevanceTo(character);
  const maps = loose.toSorted((a, b) => relevance(b.path) - relevance(a.path)).slice(0, maxCandidates);
  const known = new Set(materials.flatMap(({ maps }) => maps.base?.image ?? []));
  const isBare = [...known].every((image) => loose.some((map) => map.image === image));
  // Where eyes and mouth come from an atlas, the face's texture has none.
  const isPatch = (material: Material): boolean => Boolean(profile?.expressionAtlas && featureOf(material));
  const fitted = bare.slice(0, maxMaterials).filter((material) => !isPatch(material));
  const matches = new Map(matchByUvs(character, fitted, maps, known, isBare));

  // A few plain materials are likely meant so, except in a game's model, and so is any that has a colour.
  const isMostlyBare = 2 * bare.reduce((sum, { indexCount }) => sum + indexCount, 0) > mesh.indices.length;
  const isGrey = ({ baseColor: [red, green, blue] }: Material): boolean => red === green && green === blue;
  const wanting = (): Material[] =>
    bare
      .slice(0, maxMaterials)
      .filter((each) => !matches.get(each) && (each.lostBase || ((isMostlyBare || profile) && isGrey(each))));
  for (const material of wanting())
    matches.set(material, matchByPart([featureOf(material), isPatch(material) ? undefined : partOf(material)], maps));

  const taken = new Set([...known, ...[...matches.values()].map((match) => match?.map.image)]);
  const spare = maps.filter(({ image }) => !taken.has(image));
  for (const material of maps.length > spare.length
    ? wanting().filter((each) => each.lostBase && !isPatch(each))
    : []) {
    const borders = uvBorders(mesh, material);
    const large = spare.filter(({ image }) => images[image].width >= 128);
    const map =
      best(spare, (each) => uvFit(borders, images[each.image], false) - likely) ??
      (large.length === 1 ? large[0] : undefined);
    matches.set(material, map && { map, reason: 'as the best of the textures that were left' });
  }
  // One that is known to be another material's does not stand in for a texture that is lost.
  return [...matches].flatMap(([material, match]) =>
    match && !(material.lostBase && known.has(match.map.image)) ? [[material, { ...match, isGuess: true }]] : [],
  );
}

const partWords = ['eye', 'mouth', 'face', 'hair', 'body'];

/** The texture that is named for the first of a material's parts that has one, and for fewest others: "Hair" before "Body&Hair". */
function matchByPart(parts: (string | undefined)[], maps: PaintedMap[]): Match | undefined {
  for (const part of parts) {
    const map = best(maps, ({ key }) => {
      const named = partWords.filter((word) => toWords(key).includes(` ${word} `));
      return part && named.includes(part) ? 1 / named.length : 0;
    });
    if (map) return { map, reason: `as the ${part}’s texture` };
  }
  return undefined;
}

export function featureOf({ name, meshName = '' }: Material): 'eye' | 'mouth' | undefined {
  return [name, meshName].map(roleFromName).find((role) => role === 'eye' || role === 'mouth');
}

function roleOf({ name, meshName = '' }: Material): ReturnType<typeof roleFromName> {
  return roleFromName(withoutCopyMark(name)) ?? roleFromName(meshName);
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

function partOf(material: Material): Subject['part'] {
  const role = roleOf(material);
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
