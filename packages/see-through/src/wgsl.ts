export { default as seeThroughFade } from '../wgsl/seeThroughFade.wgsl?raw';
