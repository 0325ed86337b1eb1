import { mat4, vec3 } from 'gl-matrix';
import type { Texture2D } from 'regl';
import type { Vec4 } from '../character/character.ts';
import { type Bearing, type Camera, CameraUniforms, directionOf } from './camera.ts';

export const defaultBackground: Vec4 = [205 / 255, 214 / 255, 230 / 255, 1];

/** What changes from frame to frame, apart from poses. */
export interface Shot {
  camera: Camera;
  light: Bearing;
  /** sRGB from 0 to 1, with an alpha of 0 or 1. */
  background: Vec4;
  /** Canvas pixels to a CSS pixel. */
  pixelRatio: number;
  /** With two styles, the share of the width that the first one takes. */
  split?: number;
}

/** A picture larger than the canvas, and where in it the canvas's bottom left corner lies. */
export interface Tile {
  width: number;
  height: number;
  x: number;
  y: number;
}

/** The uniforms that all draws of a frame share. */
export class Frame extends CameraUniforms {
  readonly toLight = vec3.create();
  readonly lightFromWorld = mat4.create();
  /** The whole picture, in device pixels and in CSS pixels. */
  readonly bufferSize = [1, 1];
  readonly viewSize = [1, 1];
  readonly bufferOffset = [0, 0];
  readonly canvasSize = [1, 1];
  readonly feet = vec3.create();
  shadowMapSize = 1;
  depthMap?: Texture2D;
  surfaceMap?: Texture2D;
  shadowMap?: Texture2D;
  pictureMap?: Texture2D;

  set(shot: Shot, gl: WebGLRenderingContext, tile?: Tile): void {
    this.canvasSize[0] = gl.drawingBufferWidth;
    this.canvasSize[1] = gl.drawingBufferHeight;
    this.bufferSize[0] = tile?.width ?? this.canvasSize[0];
    this.bufferSize[1] = tile?.height ?? this.canvasSize[1];
    this.bufferOffset[0] = tile?.x ?? 0;
    this.bufferOffset[1] = tile?.y ?? 0;
    this.viewSize[0] = this.bufferSize[0] / shot.pixelRatio;
    this.viewSize[1] = this.bufferSize[1] / shot.pixelRatio;
    this.aim(shot.camera, this.bufferSize[0] / this.bufferSize[1]);
    directionOf(this.toLight, shot.light);
  }
}
