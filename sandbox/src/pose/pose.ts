import type { MorphedColor } from '@celkit/character';

/** One moment of a character's motion. Its arrays are reused from frame to frame. */
export interface Pose {
  /** A column-major 4×4 matrix a joint, from the bind pose to the world. */
  jointMatrices: Float32Array;
  /** The mesh's attributes with morphs applied, not yet skinned. */
  positions: Float32Array;
  normals: Float32Array;
  uvs: Float32Array;
  /** Linear RGBA a material, with morphs applied. */
  baseColors: Float32Array;
  /** The same for the other colours. Only those that some morph changes are here. */
  colors: Partial<Record<MorphedColor, Float32Array>>;
  /** Seconds, for materials that animate their UVs. It stays 0 where none does. */
  time: number;
  /** Grows whenever anything above changes. */
  revision: number;
  /** Grow whenever `positions` or `normals`, and `uvs`, change. */
  shapeRevision: number;
  uvRevision: number;
  /** Morphs and spherical skinning never touch a vertex outside start ≤ index < end. */
  morphedVertices: { start: number; end: number };
}
