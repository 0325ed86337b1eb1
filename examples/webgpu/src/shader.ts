import { ambientFaceOcclusion, ambientHarmonics, ambientOccluded } from '@celkit/ambient/wgsl';
import * as face from '@celkit/face-sdf/wgsl';
import { outlineBaseColor, outlineDepthOffset, outlinePixels } from '@celkit/outline/wgsl';
import { postSrgbEncode } from '@celkit/post/wgsl';
import { rampCoolWarm, rampRegion, rampRow, rampUv } from '@celkit/ramp/wgsl';
import { seeThroughFade } from '@celkit/see-through/wgsl';
import * as specular from '@celkit/specular/wgsl';
import { rimColor, rimLinearDepth, rimOneTap, rimOneTapUv } from '@celkit/ssrim/wgsl';
import { stockingsTint, stockingsWeaveUv } from '@celkit/stockings/wgsl';
import { toonBand, toonHalfLambert } from '@celkit/toon-diffuse/wgsl';
import { lookParameters } from './look.ts';
import inputs from './wgsl/inputs.wgsl?raw';
import light from './wgsl/light.wgsl?raw';
import outline from './wgsl/outline.wgsl?raw';
import surfaces from './wgsl/surfaces.wgsl?raw';

/** Chunks are plain functions, and WGSL takes declarations in any order. */
export const shader = [
  [toonHalfLambert, toonBand],
  [rampRegion, rampRow, rampUv, rampCoolWarm],
  [ambientHarmonics, ambientOccluded, ambientFaceOcclusion],
  [face.faceLight, face.faceMirrorUv, face.faceShadow, face.faceFeatures, face.faceNoseLine],
  [face.faceHairShadowUv, face.faceHairShadow],
  [specular.specularBlinn, specular.specularToon],
  [specular.specularHairStrands, specular.specularHairTangent, specular.specularHairRing, specular.specularHairBand],
  [stockingsWeaveUv, stockingsTint],
  [rimLinearDepth, rimOneTapUv, rimOneTap, rimColor],
  [outlinePixels, outlineDepthOffset, outlineBaseColor],
  [seeThroughFade],
  [postSrgbEncode],
  [lookParameters.wgsl, inputs, light, surfaces, outline],
]
  .flat()
  .join('\n');
