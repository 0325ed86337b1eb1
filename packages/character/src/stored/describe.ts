import type { Character, Image } from '../data/character.ts';
import type { Material, MaterialFile } from '../data/material.ts';
import type { PreparedCharacter } from '../data/prepared.ts';
import { describeStoredHead } from './head.ts';
import { correctionsMapper, materialMapper, meshMapper, partMapper, preparedMapper } from './mappers.ts';
import { changesOf, flattenMaterial, indexIn } from './materials.ts';
import {
  type ArrayRecord,
  type ModelRecord,
  need,
  type PreparedRecord,
  recordVersion,
  type StoredRecord,
  without,
} from './record.ts';
import { describeRest } from './rest.ts';
import { isSameData, seal } from './seal.ts';
import { chooseAnchors, printOf } from './shape.ts';
import { type Corrections, mergeCorrections } from './stored.ts';
import { classifyTriangles, type Piece, toRuns } from './triangles.ts';
import { describeArray, isVertexArray, type StoredArray } from './vertexArrays.ts';

export interface StoreRequest {
  source: Character;
  prepared: PreparedCharacter;
  corrections: Corrections;
  look?: unknown;
  /** Images to keep under their names whether or not a material has them. */
  named: Image[];
  /** The file's primitives. */
  pieces: Piece[];
  /** For each of the source's materials, what any loader reads from the plain glTF one. */
  plain: { fields: Partial<Material>; base?: Image; isSolid?: boolean }[];
  /** The names of the file's own attributes. */
  attributes: string[];
}

/** What an exporter adds to the file. */
export interface StorePlan {
  record: StoredRecord;
  arrays: StoredArray[];
  /** The images that need a carrier, by their numbers in the record. */
  carried: Map<number, Image>;
}

export function describeStored(request: StoreRequest): StorePlan {
  const { source, prepared, pieces, plain } = request;
  const { character, parts, placement, head } = prepared;
  const vertexCount = source.mesh.positions.length / 3;
  need(character.mesh.positions.length === vertexCount * 3, 'it was prepared with other vertices than it has');
  const primitives = pieces.map(({ corners }) => corners);

  const taken = new Set(request.attributes);
  const arrays: StoredArray[] = [];
  const store = (entries: [string, unknown][], prefix = '_CELKIT_'): ArrayRecord[] =>
    entries.flatMap(([key, values]) => {
      if (!isVertexArray(values, vertexCount)) return [];
      const array = describeArray(key, values, values.length / vertexCount, primitives, prefix, taken);
      arrays.push(array);
      return [without(array, ['values']) as unknown as ArrayRecord];
    });

  // Preparation may mend an image in its place, and only the mended one is kept.
  const given = source.images.map((image, at) =>
    character.images[at]?.name === image.name ? character.images[at] : image,
  );
  const images: Image[] = [];
  const files: MaterialFile[] = [];
  const before = source.materials.map((material) => flattenMaterial(material, given, images, files));
  const after = character.materials.map((material) => flattenMaterial(material, character.images, images, files));
  for (const image of request.named) indexIn(images, image);
  const baseOf = images.map((image) =>
    request.named.includes(image) ? -1 : plain.findIndex(({ base }) => base === image),
  );

  const sourceMesh = meshMapper.store(source.mesh);
  const model: ModelRecord = {
    madeFrom: source.stored?.madeFrom ?? source.fileName,
    corrections: correctionsMapper.store(mergeCorrections(source.stored?.corrections ?? {}, request.corrections)),
    images: images.map((image, index) => ({
      name: image.name,
      baseOf: baseOf[index] < 0 ? undefined : baseOf[index],
      made: !(given.includes(image) || request.named.includes(image)) || undefined,
    })),
    files,
    materials: before.map((fields, index) => {
      const read = Object.entries(materialMapper.store(plain[index].fields)).flatMap(([key, value]) =>
        isSameData(value, fields[key]) ? key : [],
      );
      const { base } = source.materials[index].maps;
      if (base && given[base.image] === plain[index].base) read.push('map:base');
      const unfolded = { baseColor: fields.baseColor, 'map:base': fields['map:base'] };
      return { fields: without(fields, read), read, ...(plain[index].isSolid && { unfolded }) };
    }),
    primitives: pieces.map((piece) => piece.source),
    arrays: store(
      Object.entries(meshMapper.store({ colors: source.mesh.colors, outlineScales: source.mesh.outlineScales })),
      '_CELKIT_SOURCE_',
    ),
  };

  const own = preparedMapper.store(prepared);
  const codes = classifyTriangles(prepared, pieces);
  const record: PreparedRecord = {
    fields: Object.fromEntries(Object.entries(own).filter(([, value]) => !isVertexArray(value, vertexCount))),
    warnings: character.warnings.filter((warning) => !source.warnings.includes(warning)),
    placement: [...placement],
    rest: describeRest(character, primitives),
    anchors: chooseAnchors(source.mesh, primitives, placement),
    primitives: primitives.map((corners, index) => ({
      print: printOf(source.mesh, corners, placement),
      runs: toRuns(codes[index]),
    })),
    parts: parts.map((part, index) => ({
      fields: partMapper.store(part),
      source: part.source,
      material: changesOf(before[part.source], after[index]),
    })),
    head: head && describeStoredHead(head, character, primitives),
    arrays: store(Object.entries(own)),
    meshArrays: store(
      Object.entries(meshMapper.store(character.mesh)).filter(([key, values]) => differs(values, sourceMesh[key])),
    ),
  };
  return {
    record: { version: recordVersion, look: request.look, model: seal(model), prepared: seal(record) },
    arrays,
    carried: new Map([...images.entries()].filter(([index]) => baseOf[index] < 0 || plain[baseOf[index]].isSolid)),
  };
}

/** A worker's copy of an array is no change. */
function differs(values: unknown, before: unknown): boolean {
  if (values === before || !(values instanceof Float32Array)) return false;
  return !(before instanceof Float32Array) || values.some((value, at) => value !== before[at]);
}
