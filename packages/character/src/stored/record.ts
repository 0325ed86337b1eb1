import type { Vec3 } from '../data/vectors.ts';
import type { StoredMaterialFile } from './format.ts';

// What an exported GLB holds in `extras.celkit`. Nothing here counts on the order of the file's lists or vertices,
// which loaders and other tools change.

/** Version 1 had no record: its few settings are on the asset and the materials. Version 2 had no `maps` or `spares`. */
export const recordVersion = 3;

export type Fields = Record<string, unknown>;

/** Plain data as JSON, with a checksum that survives a tool which sorts keys or rewrites numbers. */
export interface Sealed<_Content> {
  checksum: number;
  content: unknown;
}

/** On one node. Each half is of use without the other, and the look, which has its own validation, without either. */
export interface StoredRecord {
  version: number;
  look?: unknown;
  model: Sealed<ModelRecord>;
  prepared: Sealed<PreparedRecord>;
  /** Image files in base64, by their numbers in `model`. Here no optimiser takes them for pictures. */
  maps?: { image: number; name: string; base64: string }[];
}

/** On a primitive: its place in the record's lists, or else the image that it only carries; -1 for none. */
export type PrimitiveExtras = { primitive: number; spares?: Record<string, Spare> } | { image: number };

/** A copy of a custom attribute in a set of colours, for tools that drop the first kind and keep the second. */
export interface Spare {
  attribute: string;
  /** The first `size` channels, times `scale`, are the values. */
  size: number;
  scale: number;
}

/** The model as it was loaded, as far as glTF cannot say it. */
export interface ModelRecord {
  madeFrom: string;
  /** `StoredCorrections`. */
  corrections: Fields;
  /** Those without `baseOf`, a material whose base map it is, have carriers or are in `maps`. `made` ones came from preparation. */
  images: { name: string; baseOf?: number; made?: boolean }[];
  files: StoredMaterialFile[];
  /** `read` names the fields that the plain material has right, so that an edit to it shows; `base` is its map.
   * `unfolded` holds instead once a tool has folded a base map of one colour into the factor. */
  materials: { fields: Fields; read: string[]; unfolded?: Fields }[];
  /** The material of each primitive. */
  primitives: number[];
  /** Of `StoredMesh`. */
  arrays: ArrayRecord[];
}

export interface PreparedRecord {
  /** Of `StoredPrepared`. */
  fields: Fields;
  warnings: string[];
  placement: number[];
  /** The rest pose of the joint that a triangle follows most. */
  rest?: { follower: TriangleRecord; matrix: number[] };
  anchors: (TriangleRecord & { centre: Vec3 })[];
  /** `runs` has pairs: twice a part's index, plus 1 in the hull; then how many triangles in a row. */
  primitives: { print: Vec3; runs: number[] }[];
  /** `material` has what differs from the source's. */
  parts: { fields: Fields; source: number; material: Fields }[];
  /** The triangle follows the head's bone most, or else one below it. */
  head?: { fields: Fields; bone: string; follower: TriangleRecord; direct: boolean };
  /** Of `StoredPrepared`, and those of `StoredMesh` that preparation changed. */
  arrays: ArrayRecord[];
  meshArrays: ArrayRecord[];
}

export interface TriangleRecord {
  primitive: number;
  triangle: number;
}

/** A vertex attribute. A primitive on which it has one value throughout has that in `fills` instead. */
export interface ArrayRecord {
  key: string;
  attribute: string;
  size: number;
  /** It turns with the mesh, like a normal. */
  direction?: boolean;
  fills: (number[] | null)[];
}

export function isFields(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Whether a node's `extras.celkit` is meant as a record, sound or not. */
export function isStoredRecord(extras: unknown): boolean {
  return isFields(extras) && ('model' in extras || 'prepared' in extras || Number(extras.version) >= 2);
}

/** Whether a primitive with this `extras.celkit` is no part of the model, and only makes loaders decode an image. */
export function isCarrier(extras: unknown): extras is { image: number } {
  return isFields(extras) && typeof extras.image === 'number';
}

export function without(owner: object, keys: readonly string[]): Fields {
  return Object.fromEntries(Object.entries(owner).filter(([key, value]) => value !== undefined && !keys.includes(key)));
}

export function need(condition: unknown, otherwise: string): asserts condition {
  if (!condition) throw new Error(otherwise);
}

export const damaged = 'its celkit record is damaged';
export const lost = 'it has lost its celkit record, with its look and maps, to a tool that drops extras';
export const edited = 'its meshes have changed since celkit exported it';
