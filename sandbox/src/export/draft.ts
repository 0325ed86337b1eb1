import type { Character, Piece, PreparedCharacter } from '@celkit/character';
import type { Gltf, GltfPrimitive } from '@celkit/gltf-io';
import type { ReadonlyMat4 } from 'gl-matrix';
import type { Textures } from './Textures.ts';

/** One of the file's primitives, and where it lies in the character. */
export interface Slot extends Piece {
  node: number;
  primitive: GltfPrimitive;
  /** Of its accessors, which may hold vertices that it does not use. */
  vertexCount: number;
  /** `corners` in the accessors' numbering, and in the same order. */
  ownCorners: Uint32Array;
  /** From its own space to that of the character's mesh. */
  matrix: ReadonlyMat4;
}

/** A plain glTF, built or reopened, to which a preparation is about to be added. */
export interface Draft {
  gltf: Gltf;
  textures: Textures;
  slots: Slot[];
  /** In the space in which the file loads. */
  source: Character;
  prepared: PreparedCharacter;
  /** The name in the file of each of the source's morphs, if the file stores a rig. */
  targets?: string[];
  /** From the space of the character's mesh to the file's own. */
  toFile: ReadonlyMat4;
  warnings: string[];
}
