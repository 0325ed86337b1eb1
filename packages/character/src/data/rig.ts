import type { Vec3, Vec4 } from './vectors.ts';

export interface Skeleton {
  /** Column-major; the parent of every bone that has none. */
  root: Float32Array;
  /** At least one. They form no cycle, but a parent may follow its child. */
  bones: Bone[];
  /** A vertex is posed by the weighted sum of world(bone) · inverseBind. */
  joints: Joint[];
  /** Bone indices by VRM humanoid name, where the file states them. */
  humanoid: Record<string, number>;
  /**
   * MMD's SDEF: vertices that turn about a centre between their first two joints. Each has three points, in the space
   * of its first joint's bone: the centre, and the anchors that the two joints carry.
   */
  spherical?: { vertices: Uint32Array; points: Float32Array };
}

export interface Bone {
  name: string;
  /** -1 for none. */
  parent: number;
  /** The rest pose, relative to the parent. */
  translation: Vec3;
  rotation: Vec4;
  scale: Vec3;
  /** MMD: bones of a lower layer are solved first. */
  layer?: number;
  /** MMD: a share of another bone's motion. */
  inherit?: { bone: number; ratio: number; rotation: boolean; translation: boolean };
  /** MMD: this bone is the goal that `effector` reaches for by turning `links`. Angles are radians. */
  ik?: { effector: number; iterations: number; maxStep: number; links: IkLink[] };
}

export interface IkLink {
  bone: number;
  /** Euler angles, right-handed. */
  limits?: { min: Vec3; max: Vec3 };
}

export interface Joint {
  bone: number;
  inverseBind: Float32Array;
}

/** A material's colours besides the base. Their alpha is 1 at rest; the outline's is a factor on its width. */
export type MorphedColor = 'shade' | 'emission' | 'matcap' | 'rim' | 'outline';

/** What changes at weight 1. Offsets are in the mesh's space and list only the vertices that move. */
export interface Morph {
  name: string;
  defaultWeight: number;
  positions?: { vertices: Uint32Array; offsets: Float32Array; normalOffsets?: Float32Array };
  uvs?: { vertices: Uint32Array; offsets: Float32Array };
  bones?: { bone: number; translation: Vec3; rotation: Vec4 }[];
  /** The colour, by default the base colour, becomes colour · multiply + add. */
  materials?: { material: number; color?: MorphedColor; multiply: Vec4; add: Vec4 }[];
  group?: { morph: number; weight: number }[];
}

type ExpressionOverride = 'none' | 'block' | 'blend';

/** A control that users see: a VRM expression, or one morph of another format. */
export interface Expression {
  name: string;
  morphs: { morph: number; weight: number }[];
  binary?: boolean;
  /** VRM: the family that this belongs to, and how it holds back each family. */
  family?: 'blink' | 'mouth' | 'lookAt';
  overrides?: Partial<Record<'blink' | 'mouth' | 'lookAt', ExpressionOverride>>;
}

export interface Clip {
  name: string;
  /** Seconds. */
  duration: number;
  tracks: Track[];
  /** What a motion file holds that the character cannot play. */
  warnings?: string[];
}

export interface Track {
  /** `target` indexes the morphs for `weight`, and the bones otherwise. Values replace the rest pose. */
  property: 'translation' | 'rotation' | 'scale' | 'weight' | 'ikEnabled';
  target: number;
  times: Float32Array;
  /** For `cubic`, each key is an in-tangent, a value and an out-tangent, as in glTF. */
  values: Float32Array;
  interpolation: 'step' | 'linear' | 'cubic' | 'bezier';
  /** For `bezier`: x1, y1, x2, y2 of the easing that leads to each key; one a key, or three for a translation. */
  easings?: Float32Array;
}
