export { default as toonBand } from '../glsl/toonBand.glsl?raw';
