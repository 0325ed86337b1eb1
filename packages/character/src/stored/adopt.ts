import { mat4 } from 'gl-matrix';
import type { Character, Image } from '../data/character.ts';
import { createMaterial, type Material } from '../data/material.ts';
import { type Adopted, adoptPrepared } from './adoptPrepared.ts';
import { correctionsMapper, materialMapper, meshMapper } from './mappers.ts';
import { indexIn, withFields } from './materials.ts';
import { damaged, isCarrier, isFields, lost, type ModelRecord, recordVersion, type StoredRecord } from './record.ts';
import { unseal } from './seal.ts';
import type { Stored } from './stored.ts';
import { type FoundPrimitive, readArray, withSpares } from './vertexArrays.ts';

/** What a host finds in an exported GLB besides the plain model. */
export interface FoundStore {
  /** The `extras.celkit` that `isStoredRecord` accepts. Absent if only carriers are left. */
  record: unknown;
  /** All that the character was read from. */
  primitives: FoundPrimitive[];
  /** Each carrier's `extras.celkit`, and its base map under its material's name. Also the record's own maps. */
  carriers: { extras: unknown; image: Image }[];
}

/**
 * Gives a character that was read from an exported GLB its own materials, maps and look back, and `stored`.
 * It reads no pixels and never throws: what cannot be trusted is left to preparation, with a warning.
 */
export function adoptStored(plain: Character, given: FoundStore): Character {
  const found = { ...given, primitives: given.primitives.map(withSpares) };
  const record = (isFields(found.record) ? found.record : {}) as unknown as StoredRecord;
  const withLook = record.look === undefined ? plain : { ...plain, look: record.look };
  const warned = (character: Character, cause: unknown): Character => {
    // Anything but our own verdicts comes from a record of the wrong shape.
    const reason = cause instanceof Error && cause.message.startsWith('it') ? cause.message : damaged;
    return { ...character, warnings: [...character.warnings, `I${reason.slice(1)}, so it is prepared again`] };
  };
  let adopted: Adopted;
  try {
    if (found.record === undefined) throw new Error(lost);
    if (record.version > recordVersion) throw new Error('its celkit record is from a later release');
    adopted = adoptModel(withLook, unseal(record.model), found);
  } catch (cause) {
    const carried = found.carriers.filter(({ extras }) => !isCarrier(extras) || extras.image >= 0);
    const images = new Set([...plain.images, ...carried.map(({ image }) => image)]);
    return warned({ ...withLook, images: [...images] }, cause);
  }
  const { character, model, origins } = adopted;
  const corrections = correctionsMapper.read(isFields(model.corrections) ? model.corrections : {});
  const stored: Stored = { madeFrom: String(model.madeFrom), corrections, origins };
  try {
    const prepared = adoptPrepared(adopted, unseal(record.prepared), found.primitives);
    return { ...character, stored: { ...stored, prepared } };
  } catch (cause) {
    return warned({ ...character, stored }, cause);
  }
}

function adoptModel(plain: Character, model: ModelRecord, { primitives, carriers }: FoundStore): Adopted {
  const numbers = primitives.map(({ extras }) =>
    isFields(extras) && (extras.primitive as number) in model.primitives ? Number(extras.primitive) : undefined,
  );
  const owners = primitives.map(({ indexStart: at }) =>
    plain.materials.findIndex(({ indexStart, indexCount }) => at >= indexStart && at < indexStart + indexCount),
  );
  // Many tools drop a primitive's extras, but most keep the names of materials.
  const origins = plain.materials.map(({ name, meshName }, index) => {
    const number = numbers[owners.indexOf(index)];
    if (number !== undefined) return model.primitives[number];
    const named = model.materials.filter(({ fields }) => fields.name === name);
    return model.materials.indexOf(named.find(({ fields }) => fields.meshName === meshName) ?? named[0]);
  });

  const images = model.images.map(({ name, baseOf }, number) => {
    const base = baseOf === undefined ? undefined : plain.materials[origins.indexOf(baseOf)]?.maps.base;
    if (base) return plain.images[base.image];
    const carrier = carriers.find(({ extras }) => isCarrier(extras) && extras.image === number);
    return (carrier ?? carriers.find(({ image }) => image.name === name))?.image;
  });
  const own = [...plain.images];
  for (const [number, image] of images.entries()) if (image && !model.images[number].made) indexIn(own, image);
  const imageOf = (number: number): number | undefined => images[number] && indexIn(own, images[number]);

  const { files } = model;
  const materials = plain.materials.map((material, index): Material => {
    if (origins[index] < 0) return material;
    const { fields, read, unfolded } = model.materials[origins[index]];
    const kept = Object.fromEntries(
      Object.entries(materialMapper.store(material)).filter(([key]) => read.includes(key)),
    );
    const start = { ...createMaterial('', material.indexStart, material.indexCount), ...materialMapper.read(kept) };
    if (read.includes('map:base') && material.maps.base) start.maps.base = material.maps.base;
    return withFields(start, material.maps.base ? fields : { ...fields, ...unfolded }, imageOf, files);
  });

  const mesh = meshMapper.store(plain.mesh);
  // The colours that came with spares are not the model's.
  const hasSpares = primitives.some(({ extras }) => isFields(extras) && extras.spares);
  if (hasSpares && !model.arrays.some(({ key }) => key === 'colors')) mesh.colors = undefined;
  for (const array of model.arrays) {
    const before = mesh[array.key] as Float32Array | undefined;
    const values = before?.slice() ?? new Float32Array((plain.mesh.positions.length / 3) * array.size).fill(1);
    for (const [index, found] of primitives.entries()) {
      const fill = array.fills[numbers[index] ?? -1];
      const corners = plain.mesh.indices.subarray(found.indexStart, found.indexStart + found.indexCount);
      if (fill || found.attribute(array.attribute)) readArray(values, array, fill, found, corners, mat4.create());
    }
    mesh[array.key] = values;
  }
  const character: Character = {
    ...plain,
    mesh: { ...plain.mesh, colors: undefined, ...meshMapper.read(mesh) },
    materials,
    images: own,
  };
  if (files.length > 0) character.materialFiles = files;
  return { character, model, numbers, owners, origins, images };
}
