import type { Character, Image } from '../data/character.ts';
import { type Game, games, type Material, type MaterialFile } from '../data/material.ts';
import { profiles } from '../game/profiles/index.ts';
import { quoted, stemOf } from '../words.ts';
import { type FileTexture, texturesOf } from './fileTextures.ts';
import { mapKindOfContent } from './mapContent.ts';
import { type MapKind, mapKindOfName, nameKey, type Subject, subjectOf } from './mapNames.ts';
import { shareOfTexels, thumbnailOf } from './thumbnail.ts';

export interface PaintedMap extends Subject {
  image: number;
  path: string;
  kind: MapKind;
  /** Its name as material JSON has it. */
  key: string;
  /** Neither its name nor material JSON says its kind. */
  byContent: boolean;
  /** By base map, how well its edges follow that one's. There is no entry where the images are too plain to say. */
  fits?: Map<number, number>;
  /** For a cool ramp that was paired by content, the image of the warm one. */
  warmTwin?: number;
}

export interface Match {
  map: PaintedMap;
  reason: string;
  /** Neither a file nor a name says so. */
  isGuess?: boolean;
}

/**
 * The images that no material uses, each with its kind: by a material's file, else by its name, else by its content.
 * One that looks like no shading map is a `base`.
 */
export function findPaintedMaps({ images, materials, materialFiles = [] }: Character, game?: Game): PaintedMap[] {
  const used = new Set(materials.flatMap(({ maps }) => Object.values(maps).map((use) => use?.image)));
  const stated = new Map(materialFiles.flatMap(texturesOf).map(({ name, kinds }) => [name, kinds]));
  const gameNames = games
    .filter((each) => each === game || images.some((image) => profiles[each].signs.isOwnMap?.(image)))
    .flatMap((each) => profiles[each].mapNames ?? []);
  return images.flatMap((picture, image) => {
    if (used.has(image)) return [];
    const stem = stemOf(picture.name);
    const key = nameKey(stem);
    const named = gameNames.find(([, pattern]) => pattern.test(stem))?.[0] ?? mapKindOfName(picture.name);
    const kinds = stated.get(key) ?? kindsOfName(named, stem);
    return [
      {
        ...subjectOf(stem),
        image,
        path: picture.name,
        kind: chooseKind(kinds, named, picture),
        key,
        byContent: kinds.length === 0,
      },
    ];
  });
}

/** "FaceShadow" is also a name for a face map, and a face's light map may hold no thresholds. */
function kindsOfName(named: MapKind | undefined, stem: string): MapKind[] {
  if (named === 'alwaysLit') return [named, 'face'];
  if (named === 'face' && /light/i.test(stem)) return [named, 'light'];
  return named ? [named] : [];
}

function chooseKind(kinds: MapKind[], named: MapKind | undefined, image: Image): MapKind {
  if (kinds.length === 1) return kinds[0];
  if (named === 'face' && kinds.includes('light') && isPaintedShadow(image)) return 'light';
  const seen = named && named !== 'alwaysLit' && kinds.includes(named) ? named : mapKindOfContent(image);
  if (kinds.length === 0) return seen ?? 'base';
  return [seen, named].find((kind) => kind && kinds.includes(kind)) ?? kinds[0];
}

/** Only its green is painted. */
function isPaintedShadow(image: Image): boolean {
  const texels = thumbnailOf(image);
  const isLike = (value: number, channel: number): boolean => Math.abs(value - texels[channel]) < 24;
  const others = shareOfTexels(texels, (red, _g, blue, alpha) => isLike(red, 0) && isLike(blue, 2) && isLike(alpha, 3));
  return others > 0.95 && shareOfTexels(texels, (_r, green) => isLike(green, 1)) < 0.98;
}

/** Namesakes may lie in several folders, so the very path comes first. */
export function findTexture({ path, name }: FileTexture, maps: PaintedMap[]): PaintedMap | undefined {
  return maps.find((map) => map.path === path) ?? maps.find(({ key }) => key === name);
}

export function matchByFile(file: MaterialFile | undefined, maps: PaintedMap[]): Match | undefined {
  const map =
    maps.length > 0
      ? texturesOf(file)
          .map((texture) => findTexture(texture, maps))
          .find(Boolean)
      : undefined;
  return map && { map, reason: 'as the material’s file says' };
}

export function matchByName(words: string[], maps: PaintedMap[], what: string): Match | undefined {
  const map = words.length > 0 ? maps.find((other) => other.words.join(' ') === words.join(' ')) : undefined;
  return map && { map, reason: `as it is named like the ${what}` };
}

export const kindNames: Record<MapKind, string> = {
  base: 'base map',
  light: 'light map',
  normal: 'normal map',
  stockings: 'stockings map',
  face: 'face map',
  expression: 'expression map',
  alwaysLit: 'mask of what stays lit',
  ramp: 'ramp',
  coolRamp: 'cool ramp',
  warmRamp: 'warm ramp',
  metal: 'metal map',
  metalRamp: 'ramp for metal',
  pbr: 'smoothness map',
  matcap: 'matcap',
  data: 'map of other data',
};

/** Which materials each map went to, and why. */
export class MapUses extends Map<PaintedMap, Map<string, Set<string>>> {
  add({ map, reason }: Match, { name }: Material): void {
    const reasons = this.get(map) ?? new Map<string, Set<string>>();
    this.set(map, reasons.set(reason, (reasons.get(reason) ?? new Set<string>()).add(name)));
  }

  sentences(images: Image[]): string[] {
    return [...this].flatMap(([{ image, kind, byContent }, reasons]) => {
      const what = `"${images[image].name}"${byContent && kind !== 'base' ? `, which looks like ${/^[ae]/.test(kindNames[kind]) ? 'an' : 'a'} ${kindNames[kind]},` : ''}`;
      return [...reasons].map(([reason, names]) => `Gave ${what} to ${quoted([...names])}, ${reason}.`);
    });
  }
}
