import type { Stored } from '../stored/stored.ts';
import type { Material, MaterialFile } from './material.ts';
import type { Clip, Expression, Morph, Skeleton } from './rig.ts';

/**
 * A model as plain data, the same for every format and for the built-in character. It survives `structuredClone`.
 * Right-handed, Y up, counter-clockwise front faces, UV origin at the top left.
 */
export interface Character {
  /** The file it came from, for messages. */
  fileName: string;
  credits: Credits;
  mesh: Mesh;
  /**
   * In the file's drawing order. Each owns one range of `mesh.indices`, so a material that several meshes share is
   * here once for each, under one name.
   */
  materials: Material[];
  /** Those that materials use, and painted maps that lay beside the model. */
  images: Image[];
  /** The material JSON that lay beside the model. Preparation gives each to its material. */
  materialFiles?: MaterialFile[];
  skeleton: Skeleton;
  morphs: Morph[];
  expressions: Expression[];
  clips: Clip[];
  /** A look that came with the model, not yet validated. */
  look?: unknown;
  /** What a GLB exported by celkit holds of its preparation. */
  stored?: Stored;
  warnings: string[];
}

export interface Credits {
  title?: string;
  author?: string;
  licence?: string;
}

/** All of a model's triangles, in the bind pose, in one space. */
export interface Mesh {
  positions: Float32Array;
  normals: Float32Array;
  uvs: Float32Array;
  /** A second set of UVs, where any mesh has one. The other meshes repeat their first set here. */
  uvs2?: Float32Array;
  /** xyz and the bitangent's sign, where any mesh has them; zero elsewhere. */
  tangents?: Float32Array;
  /** RGBA a vertex. `Material.vertexColors` says what they mean. */
  colors?: Float32Array;
  /** A factor a vertex on the outline's width. */
  outlineScales?: Float32Array;
  /** Four indices a vertex into `Skeleton.joints`. A rigid part follows one joint with weight 1. */
  joints: Uint16Array;
  /** Four a vertex, summing to 1. */
  weights: Float32Array;
  indices: Uint32Array;
}

/** RGBA bytes exactly as the file holds them, top row first, alpha not premultiplied. */
export interface Image {
  /** Its path, or its name inside the model. */
  name: string;
  width: number;
  height: number;
  data: Uint8Array;
  /** The PNG or JPEG file that it was decoded from, for export. It holds only while `pixels` is still `data`. */
  original?: { bytes: Uint8Array; pixels: Uint8Array };
}

/** Preparation reads no more texels than this along a side of a colour map, so a host may give it a small copy. */
export const surveyedSide = 512;
