import type { Character } from '../data/character.ts';
import type { Material } from '../data/material.ts';
import type { Profile } from '../game/profile.ts';
import { quoted, remedies, stemOf } from '../words.ts';
import { texturesOf } from './fileTextures.ts';
import { guessBaseMaps } from './guessBaseMaps.ts';
import { mapKindOfContent } from './mapContent.ts';
import { mapKindOfName, nameKey, subjectOf } from './mapNames.ts';
import { withoutCopyMark } from './materialFiles.ts';
import { findPaintedMaps, MapUses, type Match, matchByFile, matchByName } from './paintedMaps.ts';

/** The games leave these untextured. */
const helperName = /face.?mask|eye.?shadow|effect|default.?material/i;

/** Once a fact has settled a base map, the one that was missing no longer matters. */
export function giveBase(character: Character, material: Material, image: number, isFact: boolean): void {
  const { maps, lostBase, baseColor } = material;
  if (!maps.base) {
    // An exporter's grey stood in for the texture.
    material.baseColor = [1, 1, 1, baseColor[3]];
  }
  maps.base = { wrapU: 'repeat', wrapV: 'repeat', ...maps.base, image };
  if (!isFact || !lostBase) return;
  const { warnings } = character;
  warnings.splice(
    0,
    warnings.length,
    ...warnings.filter((warning) => !warning.includes(`"${lostBase}"`) && !warning.startsWith(`${lostBase}: `)),
  );
}

/** Gives materials the base maps that their files name, and those that have none a texture from beside the model. */
export function findBaseMaps(
  character: Character,
  stated: Set<Material>,
  profile: Profile | undefined,
  report: string[],
): void {
  const { materials, images, warnings } = character;
  for (const material of materials) if (!stated.has(material)) freeDataMap(character, material, report);
  const uses = new MapUses();
  const guesses = new MapUses();
  const assign = (material: Material, match: Match | undefined): void => {
    if (!match) return;
    giveBase(character, material, match.map.image, !match.isGuess);
    for (const list of match.isGuess ? [uses, guesses] : [uses]) list.add(match, material);
  };
  const open = materials.filter(
    (material) => !material.maps.base || (!stated.has(material) && isOverruled(character, material)),
  );
  if (open.length === 0) return;
  const loose = findPaintedMaps(character).filter(({ kind }) => kind === 'base');
  const all = [...loose, ...findPaintedMaps({ ...character, materials: [] }).filter(({ kind }) => kind === 'base')];
  for (const material of open) {
    const { file, name, maps, lostBase = '' } = material;
    const named = (other: string, what: string): Match | undefined =>
      maps.base ? undefined : matchByName(subjectOf(other).words, loose, what);
    assign(
      material,
      matchByFile(file, all) ?? named(stemOf(lostBase), 'missing texture') ?? named(withoutCopyMark(name), 'material'),
    );
    if (!maps.base) material.lostBase ??= baseNamesOf(material)[0]?.path;
  }

  // A file that names other maps, but no base map, means to have none.
  const unknown = open.filter(
    ({ maps, name, meshName, file, lostBase }) =>
      !maps.base && !helperName.test(`${name} ${meshName}`) && (lostBase || texturesOf(file).length === 0),
  );
  for (const [material, match] of guessBaseMaps(character, unknown, loose, profile)) assign(material, match);
  report.push(...uses.sentences(images));
  const guessed = [...guesses].map(
    ([{ path }, reasons]) => `"${path}" for ${quoted([...reasons.values()].flatMap((names) => [...names]))}`,
  );
  if (guessed.length > 0)
    warnings.push(`Guessed these base maps, because no file names them: ${guessed.join('; ')}. ${remedies.texture}`);
}

function baseNamesOf({ file }: Material): ReturnType<typeof texturesOf> {
  return texturesOf(file).filter(({ kinds }) => kinds[0] === 'base');
}

/** Its own file names other base maps than the model does. */
function isOverruled({ images }: Character, material: Material): boolean {
  const own = images[material.maps.base?.image ?? 0].name;
  const named = baseNamesOf(material);
  const isOwn = ({ name, path }: (typeof named)[number]): boolean =>
    path === own || (name === nameKey(stemOf(own)) && !images.some((image) => image.name === path));
  return named.length > 0 && !named.some(isOwn);
}

/** Artists park a light map in the only slot that an exporter has. Its name and its content must agree. */
function freeDataMap({ images }: Character, material: Material, report: string[]): void {
  const image = material.maps.base && images[material.maps.base.image];
  const kind = image && mapKindOfName(image.name);
  if (!image || !(kind === 'light' || kind === 'normal' || kind === 'face') || mapKindOfContent(image) !== kind) return;
  delete material.maps.base;
  material.lostBase = stemOf(image.name).replace(/[ _-]*[a-z]*$/i, '_Color');
  report.push(`Took "${image.name}" off "${material.name}" as its base map, as it holds data.`);
}

/** A warning for each part that is drawn flat, though it was meant to have a texture. */
export function warnOfBareParts(
  { materials, warnings }: Character,
  isShown: (index: number) => boolean,
  isGames: boolean,
): void {
  const isDressed = materials.some(({ maps, gameVertexColors }) => maps.base || gameVertexColors);
  const bare = materials.filter(
    ({ maps, lostBase, indexCount }, index) =>
      !maps.base && indexCount > 0 && isShown(index) && (lostBase || (isGames && isDressed)),
  );
  if (bare.length === 0) return;
  const lost = bare.flatMap(({ lostBase }) => lostBase ?? []);
  const [guids, files] = [
    lost.filter((name) => name.startsWith('guid ')),
    lost.filter((name) => /\.\w{3,4}$/.test(name)),
  ];
  const remedy = [
    ...(files.length > 0 ? [`Put ${quoted(files)} beside the model.`] : []),
    ...(guids.length > 0 ? [`No .meta file that came with it has ${quoted(guids)}.`] : []),
    remedies.texture,
  ].join(' ');
  warnings.push(`No base map was found for ${quoted(bare.map(({ name }) => name))}, so the colour is flat. ${remedy}`);
}
