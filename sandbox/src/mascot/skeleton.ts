import type { Skeleton } from '@celkit/character';
import type { Binding } from './modelling/model.ts';
import { type Side, smoothstep, subtract, type Vec3 } from './modelling/vector.ts';

/** Each bone's parent and position. She is modelled as she stands, waving, so that cloth can hang to suit the pose. */
const bones = {
  hips: ['', [0, 0.62, 0]],
  spine: ['hips', [0, 0.69, 0]],
  chest: ['spine', [0, 0.78, 0]],
  neck: ['chest', [0, 0.9, -0.005]],
  head: ['neck', [0, 0.96, -0.005]],
  leftUpperArm: ['chest', [0.076, 0.842, 0]],
  leftLowerArm: ['leftUpperArm', [0.152, 0.72, 0.002]],
  leftHand: ['leftLowerArm', [0.236, 0.622, 0.066]],
  rightUpperArm: ['chest', [-0.076, 0.842, 0]],
  rightLowerArm: ['rightUpperArm', [-0.184, 0.744, 0.04]],
  rightHand: ['rightLowerArm', [-0.268, 0.856, 0.108]],
  leftUpperLeg: ['hips', [0.056, 0.58, 0]],
  leftLowerLeg: ['leftUpperLeg', [0.04, 0.33, 0.004]],
  leftFoot: ['leftLowerLeg', [0.032, 0.085, -0.004]],
  rightUpperLeg: ['hips', [-0.056, 0.58, 0]],
  rightLowerLeg: ['rightUpperLeg', [-0.046, 0.335, 0.044]],
  rightFoot: ['rightLowerLeg', [-0.135, 0.124, -0.04]],
  leftEar: ['head', [0.105, 1.24, -0.005]],
  rightEar: ['head', [-0.105, 1.24, -0.005]],
  cowlick: ['head', [0, 1.29, 0.03]],
  leftHair: ['head', [0.16, 1.1, 0]],
  rightHair: ['head', [-0.16, 1.1, 0]],
  hem: ['hips', [0, 0.68, 0]],
  tail: ['hips', [0, 0.6, -0.1]],
  tailTip: ['tail', [0.2, 0.52, -0.3]],
} satisfies Record<string, [parent: string, position: Vec3]>;

export type BoneName = keyof typeof bones;
const boneNames = Object.keys(bones) as BoneName[];
const humanoidName = /^(hips|spine|chest|neck|head)$|(Arm|Hand|Leg|Foot)$/;

export const boneIndex = (name: BoneName): number => boneNames.indexOf(name);
export const bonePosition = (name: BoneName): Vec3 => bones[name][1];

type Paired = 'UpperArm' | 'LowerArm' | 'Hand' | 'UpperLeg' | 'LowerLeg' | 'Foot' | 'Ear' | 'Hair';
export const sided = (side: Side, name: Paired): BoneName => `${side > 0 ? 'left' : 'right'}${name}`;

export const blend = (first: BoneName, second: BoneName, share: number): Binding => [
  boneIndex(first),
  boneIndex(second),
  share,
];

export function rigid(name: BoneName): () => Binding {
  const binding = blend(name, name, 0);
  return () => binding;
}

/** For whatever is worn on the trunk, so that layers move as one. */
export function onTrunk([, y]: Vec3): Binding {
  if (y > 0.72) return blend('spine', 'chest', smoothstep(0.72, 0.8, y));
  if (y > 0.65) return blend('hips', 'spine', smoothstep(0.65, 0.72, y));
  return blend('hips', 'hem', smoothstep(0.65, 0.45, y));
}

const translation = ([x, y, z]: Vec3): Float32Array => Float32Array.of(1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, x, y, z, 1);

export function createSkeleton(): Skeleton {
  return {
    root: translation([0, 0, 0]),
    bones: boneNames.map((name) => {
      const parent = boneIndex(bones[name][0] as BoneName);
      const origin: Vec3 = parent < 0 ? [0, 0, 0] : bonePosition(boneNames[parent]);
      return {
        name,
        parent,
        translation: subtract(bonePosition(name), origin),
        rotation: [0, 0, 0, 1],
        scale: [1, 1, 1],
      };
    }),
    joints: boneNames.map((name, bone) => ({
      bone,
      inverseBind: translation(subtract([0, 0, 0], bonePosition(name))),
    })),
    humanoid: Object.fromEntries(
      boneNames.filter((name) => humanoidName.test(name)).map((name) => [name, boneIndex(name)]),
    ),
  };
}
