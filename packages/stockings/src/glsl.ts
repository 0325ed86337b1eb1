export { default as stockingsTint } from '../glsl/stockingsTint.glsl?raw';
export { default as stockingsWeave } from '../glsl/stockingsWeave.glsl?raw';
export { default as stockingsWeaveUv } from '../glsl/stockingsWeaveUv.glsl?raw';
