export { toOctahedral, toTangentSpace } from './encode.ts';
export { type BakeResult, bakeGltf } from './gltf/bakeGltf.ts';
export type { BakeOptions } from './gltf/options.ts';
export { type MeshArrays, type SmoothOptions, smoothNormals } from './smoothNormals.ts';
export { type SphereOptions, sphericalNormals, sphericalTangents } from './spherical.ts';
