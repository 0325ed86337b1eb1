import { ambientHarmonicsParameters, ambientOccludedParameters } from '@celkit/ambient';
import { combineParameters, defineParameters } from '@celkit/core';
import { faceHairShadowParameters, faceNoseLineParameters, faceShadowParameters } from '@celkit/face-sdf';
import { outlineBaseColorParameters, outlineDepthOffsetParameters, outlinePixelsParameters } from '@celkit/outline';
import { rampRowParameters, rampUvParameters } from '@celkit/ramp';
import { seeThroughFadeParameters } from '@celkit/see-through';
import { specularHairRingParameters, specularToonParameters } from '@celkit/specular';
import { rimColorParameters, rimOneTapParameters } from '@celkit/ssrim';
import { stockingsTintParameters, stockingsWeaveParameters } from '@celkit/stockings';
import { toonBandParameters, toonHalfLambertParameters } from '@celkit/toon-diffuse';
import look from '../look.json';

export const lookParameters = combineParameters('look', {
  sun: defineParameters('sun', {
    color: { type: 'color', default: '#ffffff', space: 'srgb', min: 0, max: 1, help: 'The colour of the light.' },
    intensity: { type: 'float', default: 1, min: 0, max: 4, help: 'How bright it is.' },
  }),
  toonHalfLambert: toonHalfLambertParameters,
  toonBand: toonBandParameters,
  rampRow: rampRowParameters,
  rampUv: rampUvParameters,
  ambientHarmonics: ambientHarmonicsParameters,
  ambientOccluded: ambientOccludedParameters,
  faceShadow: faceShadowParameters,
  faceHairShadow: faceHairShadowParameters,
  faceNoseLine: faceNoseLineParameters,
  specularToon: specularToonParameters,
  specularHairRing: specularHairRingParameters,
  stockingsTint: stockingsTintParameters,
  stockingsWeave: stockingsWeaveParameters,
  rimOneTap: rimOneTapParameters,
  rimColor: rimColorParameters,
  outlinePixels: outlinePixelsParameters,
  outlineDepthOffset: outlineDepthOffsetParameters,
  outlineBaseColor: outlineBaseColorParameters,
  seeThroughFade: seeThroughFadeParameters,
});

/** The bytes of the shader's `look` for one role. Later layers win, and the rest keeps the packages' defaults. */
export function packLook(role: string): Float32Array {
  const uniforms = lookParameters.create(look.scene.parameters);
  uniforms.set(look.defaults.parameters);
  uniforms.set(look.roles[role as keyof typeof look.roles]?.parameters ?? {});
  return uniforms.buffer;
}
