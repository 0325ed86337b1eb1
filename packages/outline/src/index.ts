export { outlineCullFace } from './outlineCullFace.ts';
export { type EdgeMesh, type OutlineEdges, outlineEdges } from './outlineEdges.ts';
export * from './parameters.ts';
