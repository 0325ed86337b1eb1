export { default as ambientEmission } from '../glsl/ambientEmission.glsl?raw';
export { default as ambientFaceOcclusion } from '../glsl/ambientFaceOcclusion.glsl?raw';
export { default as ambientHarmonics } from '../glsl/ambientHarmonics.glsl?raw';
export { default as ambientOccluded } from '../glsl/ambientOccluded.glsl?raw';
