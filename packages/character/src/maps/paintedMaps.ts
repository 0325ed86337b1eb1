import type { Character } from '../data/character.ts';
import type { MaterialFile } from '../data/material.ts';
import { stemOf } from '../words.ts';
import { type MapKind, mapKindOfKey, mapKindOfName, nameKey, type Subject, subjectOf } from './mapNames.ts';

export interface PaintedMap extends Subject {
  image: number;
  kind: MapKind;
  /** Its name as material JSON has it. */
  key: string;
}

export interface Match {
  map: PaintedMap;
  reason: string;
}

/** The images that no material uses and that are a character's maps, by their names or the material JSON. */
export function findPaintedMaps({ images, materials, materialFiles = [] }: Character): PaintedMap[] {
  const used = new Set(materials.flatMap(({ maps }) => Object.values(maps).map((use) => use?.image)));
  const stated = new Map(materialFiles.flatMap(mapsOf));
  return images.flatMap(({ name }, image) => {
    const stem = stemOf(name);
    const key = nameKey(stem);
    const named = mapKindOfName(name);
    const kind = named && named !== 'ramp' ? named : (stated.get(key) ?? named);
    return kind && !used.has(image) ? [{ ...subjectOf(stem), image, kind, key }] : [];
  });
}

/** The maps that a material's JSON names, each as its `nameKey` and its kind. */
export function mapsOf(file: MaterialFile | undefined): [string, MapKind][] {
  return Object.entries(file?.textures ?? {}).flatMap(([key, name]) => {
    const kind = mapKindOfKey(key);
    return kind ? [[nameKey(name), kind]] : [];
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
