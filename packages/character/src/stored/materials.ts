import type { Image } from '../data/character.ts';
import { createMaterial, type Material, type MaterialFile, roles, type TextureUse } from '../data/material.ts';
import { materialMapper } from './mappers.ts';
import { damaged, type Fields, isFields, need, without } from './record.ts';
import { isSameData } from './seal.ts';

/** The index of an item in a list, to which it is added if need be. */
export function indexIn<Item>(list: Item[], item: Item): number {
  const index = list.indexOf(item);
  return index < 0 ? list.push(item) - 1 : index;
}

/** A material with each map as a field of its own, `map:<slot>`, and the record's numbers for images and files. */
export function flattenMaterial(material: Material, own: Image[], images: Image[], files: MaterialFile[]): Fields {
  const fields = without(materialMapper.store(material), ['maps', 'file']);
  for (const [slot, use] of Object.entries(material.maps))
    if (use) fields[`map:${slot}`] = { ...use, image: indexIn(images, own[use.image]) };
  const { file } = material;
  if (file) fields.file = indexIn(files, files.find((other) => isSameData(other, file)) ?? file);
  return fields;
}

/** The fields of `after` that differ from those of `before`, with `null` for one that has gone. */
export function changesOf(before: Fields, after: Fields): Fields {
  const keys = Object.keys({ ...before, ...after }).filter((key) => !isSameData(before[key], after[key]));
  return Object.fromEntries(keys.map((key) => [key, after[key] ?? null]));
}

const template: Fields = materialMapper.store(createMaterial('', 0, 0));

function isLike(value: unknown, example: unknown): boolean {
  if (!Array.isArray(example)) return typeof value === typeof example;
  if (!Array.isArray(value)) return false;
  if (example.length === 0) return value.every((name) => typeof name === 'string');
  return value.length === example.length && value.every(Number.isFinite);
}

/** A copy of `material` with flattened fields. `imageOf` gives the character's index for one of the record's. */
export function withFields(
  material: Material,
  fields: Fields,
  imageOf: (stored: number) => number | undefined,
  files: MaterialFile[],
): Material {
  const result = materialMapper.store(material);
  const maps: Fields = { ...material.maps };
  for (const [key, value] of Object.entries(fields)) {
    if (key.startsWith('map:')) {
      const image = isFields(value) ? imageOf(value.image as number) : undefined;
      maps[key.slice(4)] = image === undefined ? undefined : { ...(value as TextureUse), image };
    } else if (key === 'file') result.file = files[value as number];
    else if (key !== '__proto__') result[key] = value ?? undefined;
  }
  for (const key in template) need(isLike(result[key], template[key]), damaged);
  need(result.role === undefined || roles.some((role) => role === result.role), damaged);
  const { indexStart, indexCount } = material;
  return { ...materialMapper.read({ ...result, maps: without(maps, []) }), indexStart, indexCount } as Material;
}
