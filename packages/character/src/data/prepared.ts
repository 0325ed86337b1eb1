import type { FaceProjection } from '@celkit/sdf-gen';
import type { Character } from './character.ts';
import type { Game, Role } from './material.ts';
import type { Vec3 } from './vectors.ts';

/** A character with all that shading needs worked out. Plain data, like `Character`. */
export interface PreparedCharacter {
  /** In metres, facing +Z, standing on y = 0, with no `auto` alpha mode left and found or baked maps assigned. */
  character: Character;
  /** One for each of `character.materials`. */
  parts: Part[];
  /** xyz a vertex. */
  smoothNormals: Float32Array;
  /** A factor a vertex on the outline's width. */
  outlineScales: Float32Array;
  /** The triangles that carry outlines and edges: those of the mesh, less doubled inner faces. */
  hullIndices: Uint32Array;
  /** u, v and weight a vertex: where to sample the face map, and how far face shading replaces the body's. */
  faceCoords: Float32Array;
  /** A number a vertex, inferred for parts with no light map: under 0.5 is always in shadow. */
  lastingShadow?: Float32Array;
  /** The game whose conventions the model follows. */
  game?: Game;
  /** Column-major: from the space of the model's file to this one. */
  placement: Float32Array;
  /** The projection behind the baked `faceCoords`. */
  faceProjection?: FaceProjection;
  head?: Head;
  bounds: { min: Vec3; max: Vec3 };
  /** What was decided and why, a sentence each. */
  report: string[];
}

export interface Part {
  /** Unique in the character, and the same each time that the file is opened: looks store it. */
  name: string;
  /** The entry of the source's `materials` that its triangles come from. */
  source: number;
  role: Role;
  /** Not drawn unless a look shows it. It sets neither the ground nor the framing. */
  hidden?: boolean;
  /** `eyeShadow` multiplies what is under it by its base colour. `faceMask` only hides what shows through hair. */
  helper?: 'eyeShadow' | 'faceMask';
  /** Hair whose texture or sphere map has a highlight of its own. */
  paintedHighlight?: boolean;
  /** Inferred to be sheer stockings. */
  sheer?: boolean;
  /** This part's range of `hullIndices`; empty where an outline would do harm. */
  hullStart: number;
  hullCount: number;
  /** What the model's own shading multiplies the base colour by in shadow, linear. Absent if it says nothing. */
  shadeTint?: Vec3;
  /**
   * Set when the `face` map was baked, not painted. Its R and G hold the threshold's high and low bytes for
   * light from the character's left; u is mirrored about 0.5 for light from the right.
   */
  bakedFaceMap?: boolean;
  /** For an overlay, the part beneath it, whose shadow colours it must share. */
  liesOn?: number;
}

/** In the bind pose, where it faces +Z with +Y up. */
export interface Head {
  /** Index into `Skeleton.joints` of the joint that carries it. */
  joint: number;
  /** An ellipsoid fitted to the skull, without the hair. */
  centre: Vec3;
  radii: Vec3;
}
