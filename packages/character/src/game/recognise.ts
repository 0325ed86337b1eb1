import type { Character, Image } from '../data/character.ts';
import { type Game, games, type MapSlot, type MaterialFile } from '../data/material.ts';
import { subjectOf } from '../maps/mapNames.ts';
import { shareOfTexels, thumbnailOf } from '../maps/thumbnail.ts';
import { stemOf } from '../words.ts';
import type { Signs } from './profile.ts';
import { profiles } from './profiles/index.ts';

/** What is known of a model's game before its maps are matched. */
export interface Origin {
  /** The user's word. */
  stated?: Game | 'none';
  /** The games whose artists paint vertex colours like this model's. Empty if they are data of some other kind. */
  byVertices?: Game[];
  /** The file states conventions of its own. */
  isOwn?: boolean;
}

export interface Verdict {
  /** Absent on weak evidence. */
  game?: Game;
  /** Those that the evidence favours most, if it is worth a mention. */
  likeliest: Game[];
  evidence: string[];
}

/** A material file outranks a name, and a name all else together. A clue that fits one game alone counts double. */
const weights = { file: 100, name: 10, regions: 1.5, hint: 1 };
/** No single hint is enough. */
const enough = 3;

const gamesWith = (test: (signs: Signs) => unknown): Game[] => games.filter((game) => test(profiles[game].signs));

/** Whether its name or its channels are those of a game that has a profile. */
export function isGamesMap(image: Image): boolean {
  return (
    gamesWith(({ textureName, isOwnMap }) => textureName?.test(stemOf(image.name)) || isOwnMap?.(image)).length > 0
  );
}

/** The game whose own shader a file is for. Keys linger in Unity's materials, so the most keys win. */
export function gameOfFile({ floats, colors, textures }: MaterialFile): Game | undefined {
  const keys = Object.keys({ ...floats, ...colors, ...textures });
  const counts = games.map((game) => keys.filter((key) => profiles[game].signs.fileKey.test(key)).length);
  return Math.max(...counts) > 0 ? games[counts.indexOf(Math.max(...counts))] : undefined;
}

/** Weighs the model's names, its files and the maps that it has been given. `shared` are maps yet to be given. */
export function recogniseGame(
  { materials, images, skeleton }: Character,
  { stated, byVertices = [], isOwn }: Origin,
  shared: Image[] = [],
): Verdict {
  if (stated)
    return stated === 'none'
      ? { likeliest: [], evidence: [] }
      : { game: stated, likeliest: [stated], evidence: ['your word'] };
  const inSlots = (...slots: MapSlot[]): Image[] => [
    ...new Set(materials.flatMap(({ maps }) => slots.flatMap((slot) => (maps[slot] ? images[maps[slot].image] : [])))),
  ];
  const lightMaps = inSlots('light');
  const subjectKey = ({ name }: { name: string }): string => subjectOf(stemOf(name)).words.join();
  const subjects = new Set([...inSlots('base'), ...materials].map(subjectKey).filter(Boolean));
  const own = [
    ...inSlots('base', 'light', 'face', 'normal'),
    ...images.filter((image) => subjects.has(subjectKey(image))),
  ];
  const textureNames = [...own.map(({ name }) => name), ...materials.flatMap(({ lostBase }) => lostBase ?? [])].map(
    stemOf,
  );
  const byFiles = [...new Set(materials.map(({ file }) => file))].map((file) => file && gameOfFile(file));
  // Many images look like a ramp, so they count only beside a map that was checked against the model.
  const others = inSlots('light', 'face').length > 0 ? shared : [];
  const rampHeights = others.filter(({ width, height }) => width >= 4 * height).map(({ height }) => height);

  const clues: [evidence: string, weight: number, games: Game[]][] = [
    ['the keys of its material files', weights.file, games.filter((game) => byFiles.includes(game))],
    [
      'the names of its textures',
      weights.name,
      gamesWith(({ textureName }) => textureNames.some((name) => textureName?.test(name))),
    ],
    [
      'the names of its materials',
      weights.name,
      gamesWith(({ materialName }) => materials.some(({ name }) => materialName?.test(name))),
    ],
    ['the channels of its maps', weights.regions, gamesWith(({ isOwnMap }) => own.some((image) => isOwnMap?.(image)))],
    ['the regions in its light maps', weights.regions, gamesByRegions(lightMaps)],
    [
      'the shadow bias in its light maps',
      weights.hint,
      gamesWith(({ neutralBias }) => restsAt(lightMaps, neutralBias)),
    ],
    rampHeights.length > 0
      ? [
          'the heights of its ramps',
          weights.hint,
          gamesWith((signs) => rampHeights.some((height) => signs.rampHeights.includes(height))),
        ]
      : [
          'its lack of ramps',
          weights.hint / 2,
          gamesWith((signs) => lightMaps.length > 0 && signs.rampHeights.length === 0),
        ],
    [
      'the names of its maps',
      weights.hint,
      gamesWith(({ mapName }) => others.some(({ name }) => mapName?.test(stemOf(name)))),
    ],
    ['its vertex colours', weights.hint, byVertices],
    [
      'the name of its head bone',
      weights.hint,
      gamesWith(({ headBone }) => skeleton.bones.some(({ name }) => headBone.test(name))),
    ],
  ];
  const cluesFor = (game: Game): typeof clues => clues.filter(([, , fitting]) => fitting.includes(game));
  const scores = games.map((game) =>
    cluesFor(game).reduce((sum, [, weight, { length }]) => sum + weight * (length > 1 ? 1 : 2), 0),
  );
  const most = Math.max(...scores);
  const likeliest = games.filter((_, at) => most >= 2 && scores[at] > most - weights.hint);
  const evidence = likeliest.length > 0 ? cluesFor(likeliest[0]).map(([evidence]) => evidence) : [];
  return { ...(most >= enough && !isOwn && likeliest.length === 1 && { game: likeliest[0] }), likeliest, evidence };
}

/** The games whose levels best explain the alphas between 0 and 255, which any image may have. */
function gamesByRegions(lightMaps: Image[]): Game[] {
  const share = (test: (alpha: number) => boolean): number =>
    lightMaps.reduce((sum, image) => sum + shareOfTexels(thumbnailOf(image), (_r, _g, _b, alpha) => test(alpha)), 0);
  const between = share((alpha) => alpha > 2 && alpha < 253);
  const shares = games.map((game) => share((alpha) => profiles[game].signs.isRegion?.(alpha) === true) / between);
  return games.filter((_, at) => between > 0.02 && shares[at] > 0.6 && shares[at] > Math.max(...shares) - 0.05);
}

function restsAt(lightMaps: Image[], bias = Number.NaN): boolean {
  return lightMaps.some((image) => shareOfTexels(thumbnailOf(image), (_r, green) => Math.abs(green - bias) < 7) > 0.3);
}

const listed = (items: string[], type: Intl.ListFormatType): string =>
  new Intl.ListFormat('en-GB', { type }).format(items);

/** A sentence for the report, unless nothing suggests a game. */
export function explainVerdict({ game, likeliest, evidence }: Verdict): string[] {
  const by = listed(evidence, 'conjunction');
  if (game) return [`It follows ${profiles[game].title}’s conventions, by ${by}.`];
  const titles = listed(
    likeliest.map((each) => profiles[each].title),
    'disjunction',
  );
  return likeliest.length > 0
    ? [`Its game is not known. It may be ${titles}, by ${by}, but that is too little evidence.`]
    : [];
}
