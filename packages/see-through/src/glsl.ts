export { default as seeThroughDissolve } from '../glsl/seeThroughDissolve.glsl?raw';
export { default as seeThroughDissolveGlow } from '../glsl/seeThroughDissolveGlow.glsl?raw';
export { default as seeThroughDissolveNoise } from '../glsl/seeThroughDissolveNoise.glsl?raw';
export { default as seeThroughDither } from '../glsl/seeThroughDither.glsl?raw';
export { default as seeThroughDitherRim } from '../glsl/seeThroughDitherRim.glsl?raw';
export { default as seeThroughFade } from '../glsl/seeThroughFade.glsl?raw';
