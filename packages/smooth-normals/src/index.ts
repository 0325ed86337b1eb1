export { type MeshArrays, type SmoothOptions, smoothNormals } from './smoothNormals.ts';
