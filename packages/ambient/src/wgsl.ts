export { default as ambientEmission } from '../wgsl/ambientEmission.wgsl?raw';
export { default as ambientFaceOcclusion } from '../wgsl/ambientFaceOcclusion.wgsl?raw';
export { default as ambientHarmonics } from '../wgsl/ambientHarmonics.wgsl?raw';
export { default as ambientOccluded } from '../wgsl/ambientOccluded.wgsl?raw';
