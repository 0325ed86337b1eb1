import type { Character, Image, Mesh } from '../data/character.ts';
import { type Material, roles } from '../data/material.ts';
import type { Part, PreparedCharacter } from '../data/prepared.ts';
import { type FoundHead, findStoredHead } from './head.ts';
import { meshMapper, partMapper, preparedMapper } from './mappers.ts';
import { indexIn, withFields } from './materials.ts';
import {
  type ArrayRecord,
  damaged,
  edited,
  type Fields,
  type ModelRecord,
  need,
  type PreparedRecord,
  without,
} from './record.ts';
import { findRootShift } from './rest.ts';
import { findPlacement } from './shape.ts';
import { groupTriangles } from './triangles.ts';
import { type FoundPrimitive, readArray } from './vertexArrays.ts';

/** A character with what a record says of its source, and how the record's numbers lead to the host's. */
export interface Adopted {
  character: Character;
  model: ModelRecord;
  /** For each of the host's primitives: its number in the record, and its material in the character. */
  numbers: (number | undefined)[];
  owners: number[];
  /** For each of the character's materials, its number in the record; -1 for none. */
  origins: number[];
  images: (Image | undefined)[];
}

/** All of a `PreparedCharacter` but what follows from placing its source. */
export interface StoredPreparation {
  fields: Omit<PreparedCharacter, 'character' | 'head'>;
  character: { materials: Material[] };
  mesh: Pick<Mesh, 'indices'>;
  /** Those that preparation made. Materials number them from `sourceImageCount` on. */
  images: Image[];
  sourceImageCount: number;
  warnings: string[];
  head?: FoundHead;
  rootShift?: number[];
}

function isPoint(value: unknown): boolean {
  return Array.isArray(value) && value.length === 3 && value.every(Number.isFinite);
}

/** Puts a stored preparation in terms of the host's vertices, materials and joints. Throws if it does not fit them. */
export function adoptPrepared(adopted: Adopted, record: PreparedRecord, found: FoundPrimitive[]): StoredPreparation {
  const { character, model, numbers, origins } = adopted;
  const { mesh } = character;
  const order = record.primitives.map((_, number) => numbers.indexOf(number));
  need(found.length === order.length && !order.includes(-1), edited);
  const owners = order.map((index) => adopted.owners[index]);
  const corners = order.map((index) => {
    const { indexStart, indexCount } = found[index];
    return mesh.indices.subarray(indexStart, indexStart + indexCount);
  });
  need(corners.reduce((sum, { length }) => sum + length, 0) === mesh.indices.length, edited);
  need(
    owners.every((owner, number) => origins[owner] === model.primitives[number]),
    edited,
  );
  const idle = (part: number): number => origins.indexOf(record.parts[part].source);
  const { indices, hullIndices, ranges } = groupTriangles(record, corners, owners, idle);
  const placement = findPlacement(mesh, corners, record);

  const readArrays = (arrays: ArrayRecord[]): Fields =>
    Object.fromEntries(
      arrays.map((array) => {
        const values = new Float32Array((mesh.positions.length / 3) * array.size);
        for (const [number, index] of order.entries())
          readArray(values, array, array.fills[number], found[index], corners[number], placement);
        return [array.key, values];
      }),
    );

  const images: Image[] = [...character.images];
  const imageOf = (number: number): number => {
    const image = adopted.images[number];
    need(image, 'it has lost some of the maps that celkit exported it with');
    return indexIn(images, image);
  };
  const materials = ranges.map(({ part, source, indexStart, indexCount }) => {
    for (const [key, use] of Object.entries(model.materials[origins[source]].fields))
      if (key.startsWith('map:')) imageOf((use as Fields).image as number);
    const material = withFields(character.materials[source], record.parts[part].material, imageOf, model.files);
    return { ...material, indexStart, indexCount };
  });
  const parts = ranges.map(({ part, source, hullStart, hullCount }): Part => {
    const fields = partMapper.read(record.parts[part].fields) as Part;
    need(typeof fields.name === 'string' && roles.includes(fields.role), damaged);
    const liesOn = ranges.findIndex((range) => range.part === fields.liesOn);
    return { ...without(fields, ['liesOn']), ...(liesOn >= 0 && { liesOn }), source, hullStart, hullCount } as Part;
  });

  const head = record.head && findStoredHead(record.head, character, corners);
  const fields = {
    ...preparedMapper.read({ ...record.fields, ...readArrays(record.arrays) }),
    parts,
    hullIndices,
    placement,
  };
  const { bounds, report, smoothNormals, outlineScales, faceCoords } = fields as PreparedCharacter;
  const points = [bounds.min, bounds.max, ...(head ? [head.centre, head.radii] : [])];
  need(points.every(isPoint) && Array.isArray(report) && smoothNormals && outlineScales && faceCoords, damaged);
  return {
    fields: fields as PreparedCharacter,
    character: { materials },
    mesh: { ...meshMapper.read(readArrays(record.meshArrays)), indices },
    images: images.slice(character.images.length),
    sourceImageCount: character.images.length,
    warnings: record.warnings.map(String),
    head,
    rootShift: findRootShift(record.rest, character, corners, placement),
  };
}
