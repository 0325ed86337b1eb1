import type { Character } from '../data/character.ts';
import type { Material } from '../data/material.ts';
import type { Texels } from './texels.ts';
import type { Twins } from './topology.ts';

/** Facts about a placed character, measured once for all the steps that follow. */
export interface Survey {
  character: Character;
  /** -1 if there is none, or nothing follows it. */
  headBone: number;
  /** For each material, its triangles. */
  triangles: number[][];
  /** For each triangle. The texels are the painted colour. */
  areas: Float32Array;
  normals: Float32Array;
  centres: Float32Array;
  texels: Texels;
  twins: Twins;
  /** The materials that are one dense surface, as they were before any was split. */
  dense: Material[];
  /** A number that the triangles of one piece share. */
  pieceOf: Int32Array;
  /** For each vertex: the first at its position, its weights on three kinds of bone, and 1 if a morph moves it. */
  points: Int32Array;
  onHead: Float32Array;
  onHair: Float32Array;
  onEye: Float32Array;
  morphed: Uint8Array;
}
