import type { Character, Image } from '../data/character.ts';
import type { Material, MaterialFile } from '../data/material.ts';
import { quoted, stemOf } from '../words.ts';
import { mapKindOfContent } from './mapContent.ts';
import { type MapKind, mapKindOfKey, mapKindOfName, nameKey, type Subject, subjectOf } from './mapNames.ts';

export interface PaintedMap extends Subject {
  image: number;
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
}

/** The images that no material uses, each with its kind. One that looks like no shading map is a `base`. */
export function findPaintedMaps({ images, materials, materialFiles = [] }: Character): PaintedMap[] {
  const used = new Set(materials.flatMap(({ maps }) => Object.values(maps).map((use) => use?.image)));
  const stated = new Map(materialFiles.flatMap(mapsOf));
  return images.flatMap(({ name }, image) => {
    if (used.has(image)) return [];
    const stem = stemOf(name);
    const key = nameKey(stem);
    const named = mapKindOfName(name);
    const said = named && named !== 'ramp' ? named : (stated.get(key) ?? named);
    // "FaceShadow" is also a name for a face map, and Genshin's JSON has had its two under either's key.
    const isDoubtful = !said || said === 'alwaysLit' || (!named && (said === 'light' || said === 'face'));
    const seen = isDoubtful ? mapKindOfContent(images[image]) : undefined;
    const kind = !said || seen === 'face' || seen === 'alwaysLit' ? (seen ?? 'base') : said;
    return [{ ...subjectOf(stem), image, kind, key, byContent: !said }];
  });
}

/** The maps that a material's JSON names, each as its `nameKey` and its kind. */
export function mapsOf(file: MaterialFile | undefined): [string, MapKind][] {
  return Object.entries(file?.textures ?? {}).flatMap(([key, name]) => {
    const kind = mapKindOfKey(key);
    return kind ? [[nameKey(stemOf(name)), kind]] : [];
  });
}

export function matchByFile(file: MaterialFile | undefined, maps: PaintedMap[]): Match | undefined {
  const names = maps.length > 0 ? mapsOf(file).map(([name]) => name) : [];
  const map = maps.find(({ key }) => names.includes(key));
  return map && { map, reason: 'as the material JSON says' };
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
