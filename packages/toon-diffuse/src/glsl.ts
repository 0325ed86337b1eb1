export { default as toonBand } from '../glsl/toonBand.glsl?raw';
export { default as toonHalfLambert } from '../glsl/toonHalfLambert.glsl?raw';
export { default as toonLayers } from '../glsl/toonLayers.glsl?raw';
export { default as toonLayersTint } from '../glsl/toonLayersTint.glsl?raw';
export { default as toonSigmoid } from '../glsl/toonSigmoid.glsl?raw';
export { default as toonThreeTone } from '../glsl/toonThreeTone.glsl?raw';
export { default as toonThreeToneLevel } from '../glsl/toonThreeToneLevel.glsl?raw';
export { default as toonTwoTone } from '../glsl/toonTwoTone.glsl?raw';
