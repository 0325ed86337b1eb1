export { default as toonBand } from '../wgsl/toonBand.wgsl?raw';
export { default as toonHalfLambert } from '../wgsl/toonHalfLambert.wgsl?raw';
export { default as toonLayers } from '../wgsl/toonLayers.wgsl?raw';
export { default as toonLayersTint } from '../wgsl/toonLayersTint.wgsl?raw';
export { default as toonSigmoid } from '../wgsl/toonSigmoid.wgsl?raw';
export { default as toonThreeTone } from '../wgsl/toonThreeTone.wgsl?raw';
export { default as toonThreeToneLevel } from '../wgsl/toonThreeToneLevel.wgsl?raw';
export { default as toonTwoTone } from '../wgsl/toonTwoTone.wgsl?raw';
