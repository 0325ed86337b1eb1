export type { Performer } from './actor.ts';
export { type Bearing, type Camera, defaultBearing, defaultLight, directionOf, frameCamera } from './camera.ts';
export { capture, largestCapture } from './capture.ts';
export { defaultBackground, type Shot } from './frame.ts';
export { ShaderError } from './gpu/commands.ts';
export { Renderer } from './renderer.ts';
