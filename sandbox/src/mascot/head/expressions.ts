import type { Expression } from '@celkit/character';
import type { Side } from '../modelling/vector.ts';

/** How the features are held. Each is 0 in her usual face. */
export interface FacePose {
  /** 1 shuts the eye; below 0 opens it wider. */
  shut: number;
  /** Bends a shut eye from a sleeping curve into a laughing arch. */
  arch: number;
  /** Raises the lower lid. */
  squint: number;
  /** Millimetres that the brow rises, and that its inner end rises further. */
  browLift: number;
  browTilt: number;
  /** Shares by which the mouth grows. */
  mouthWidth: number;
  mouthOpen: number;
  /** 1 is a round mouth. */
  mouthRound: number;
  /** 1 turns the corners down. */
  frown: number;
}

export const usualPose: FacePose = {
  shut: 0,
  arch: 0,
  squint: 0,
  browLift: 0,
  browTilt: 0,
  mouthWidth: 0,
  mouthOpen: 0,
  mouthRound: 0,
  frown: 0,
};

export const expressionPoses: Record<string, (side: Side) => Partial<FacePose>> = {
  blink: () => ({ shut: 1, browLift: -3 }),
  smile: () => ({ squint: 1, browLift: 2, mouthWidth: 0.15, mouthOpen: -1 }),
  laugh: () => ({ shut: 1, arch: 1, browLift: 3, mouthWidth: 0.2, mouthOpen: 0.35 }),
  wink: (side) => (side > 0 ? { shut: 1, arch: 1, browLift: -4 } : { browLift: 2 }),
  surprised: () => ({ shut: -0.07, browLift: 8, browTilt: 3, mouthRound: 1 }),
  pout: () => ({ shut: 0.16, browLift: -5, browTilt: -11, mouthWidth: -0.35, mouthOpen: -1, frown: 1 }),
};

export function createExpression(name: string, morph: number): Expression {
  const expression = { name, morphs: [{ morph, weight: 1 }] };
  if (name === 'blink') return { ...expression, family: 'blink' };
  // An eye that is already shut has no room to blink.
  return expressionPoses[name](1).shut === 1 ? { ...expression, overrides: { blink: 'blend' } } : expression;
}
