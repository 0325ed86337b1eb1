export { default as seeThroughDissolve } from '../wgsl/seeThroughDissolve.wgsl?raw';
export { default as seeThroughDissolveGlow } from '../wgsl/seeThroughDissolveGlow.wgsl?raw';
export { default as seeThroughDissolveNoise } from '../wgsl/seeThroughDissolveNoise.wgsl?raw';
export { default as seeThroughDither } from '../wgsl/seeThroughDither.wgsl?raw';
export { default as seeThroughDitherRim } from '../wgsl/seeThroughDitherRim.wgsl?raw';
export { default as seeThroughFade } from '../wgsl/seeThroughFade.wgsl?raw';
