export { fitShadowMatrix, type ShadowFit } from './fitShadowMatrix.ts';
export * from './parameters.ts';
