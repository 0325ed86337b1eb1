export type { Performer } from './actor.ts';
export { type Bearing, type Camera, defaultBearing, defaultLight, directionOf, frameCamera } from './camera.ts';
export { capture, largestCapture } from './capture.ts';
export { defaultBackground, type Shot } from './frame.ts';
export { ShaderError } from './gpu/commands.ts';
export type { Style } from './pipeline.ts';
export { Renderer } from './renderer.ts';
export { onChunksChanged } from './shader/chunks.ts';
export { roleColors, views } from './views.ts';
