import type { Bone, Clip, Expression, Morph } from '../data/rig.ts';
import type { Same } from './mapper.ts';

// The rig's fields in exported files, under the same rule as `format.ts`.

type Vec3 = [number, number, number];
type Vec4 = [number, number, number, number];
type Family = 'blink' | 'mouth' | 'lookAt';

interface StoredBone {
  name: string;
  layer?: number;
  inherit?: { bone: number; ratio: number; rotation: boolean; translation: boolean };
  ik?: {
    effector: number;
    iterations: number;
    maxStep: number;
    links: { bone: number; limits?: { min: Vec3; max: Vec3 } }[];
  };
}

interface StoredMorph {
  name: string;
  defaultWeight: number;
  bones?: { bone: number; translation: Vec3; rotation: Vec4 }[];
  materials?: {
    material: number;
    color?: 'shade' | 'emission' | 'matcap' | 'rim' | 'outline';
    multiply: Vec4;
    add: Vec4;
  }[];
  group?: { morph: number; weight: number }[];
}

interface StoredExpression {
  name: string;
  morphs: { morph: number; weight: number }[];
  binary?: boolean;
  family?: Family;
  overrides?: Partial<Record<Family, 'none' | 'block' | 'blend'>>;
}

interface StoredClip {
  name: string;
  duration: number;
  tracks: {
    property: 'translation' | 'rotation' | 'scale' | 'weight' | 'ikEnabled';
    target: number;
    times: Float32Array;
    values: Float32Array;
    interpolation: 'step' | 'linear' | 'cubic' | 'bezier';
    easings?: Float32Array;
  }[];
  warnings?: string[];
}

/**
 * What glTF has no form for in the rig of a model from another format: MMD's IK, inherited motion and easings, and
 * morphs of bones, materials and other morphs. Only the sandbox reads it, from the asset's `extras.celkit.rig`.
 */
export interface StoredRig {
  /** The first nodes are these bones. */
  bones: StoredBone[];
  /** `target` is its name in the meshes that have it. */
  morphs: (StoredMorph & { target: string })[];
  expressions: StoredExpression[];
  /** SDEF for each primitive, with a vertex known by one of its corners. */
  spherical?: { corners: Uint32Array; points: Float32Array }[];
  /** For each animation, the sum of its values, and the clip that it was baked from. */
  clips: { sum: number; original?: StoredClip }[];
}

// These are copied to and from files as they are. Once one of ours differs, it needs a mapper.
true satisfies Same<Omit<Bone, 'parent' | 'translation' | 'rotation' | 'scale'>, StoredBone>;
true satisfies Same<Omit<Morph, 'positions' | 'uvs'>, StoredMorph>;
true satisfies Same<Expression, StoredExpression>;
true satisfies Same<Clip, StoredClip>;
