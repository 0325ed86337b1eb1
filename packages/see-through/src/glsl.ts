export { default as seeThroughFade } from '../glsl/seeThroughFade.glsl?raw';
