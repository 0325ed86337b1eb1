export { type BakedMap, type BakeOptions, bakeFaceMap } from './bake/bakeFaceMap.ts';
export type { FaceMesh } from './bake/mesh.ts';
export type { FaceProjection } from './bake/projection.ts';
export { type DistanceOptions, signedDistance } from './distance/signedDistance.ts';
export { type Encoding, encodeMap } from './encode.ts';
export type { Mask, ThresholdMap } from './images.ts';
export { type MergedMap, type MergeOptions, mergeMasks } from './merge/mergeMasks.ts';
