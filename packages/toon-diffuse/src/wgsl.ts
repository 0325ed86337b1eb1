export { default as toonBand } from '../wgsl/toonBand.wgsl?raw';
