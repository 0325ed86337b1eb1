import type { Vec4 } from '@celkit/character';
import type { LightPreset, LightPresetName } from '@celkit/look';
import { WorldTints } from '@celkit/shading';
import { mat4, vec3 } from 'gl-matrix';
import type { Texture2D } from 'regl';
import { type Bearing, type Camera, CameraUniforms, directionOf } from './camera.ts';

export const defaultBackground: Vec4 = [205 / 255, 214 / 255, 230 / 255, 1];

export function backgroundOf({ background }: LightPreset): Vec4 {
  return [...[1, 3, 5].map((at) => Number.parseInt(background.slice(at, at + 2), 16) / 255), 1] as Vec4;
}

/** What changes from frame to frame, apart from poses. */
export interface Shot {
  camera: Camera;
  light: Bearing;
  /** The colours of the sun and the sky. Without it, the light is white. */
  preset?: LightPresetName;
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
  /** The frame before was another tile of the same picture. */
  continues?: boolean;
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
  readonly background: Vec4 = [0, 0, 0, 0];
  readonly tints = new WorldTints();
  readonly litTint = this.tints.litTint;
  readonly unlitTint = this.tints.unlitTint;
  readonly skinLitTint = this.tints.skinLitTint;
  readonly skinUnlitTint = this.tints.skinUnlitTint;
  shadowMapSize = 1;
  glowMap?: Texture2D;
  depthMap?: Texture2D;
  surfaceMap?: Texture2D;
  shadowMap?: Texture2D;

  set({ camera, light, pixelRatio, background }: Shot, gl: WebGLRenderingContext, tile?: Tile): void {
    const { canvasSize, bufferSize, bufferOffset, viewSize } = this;
    canvasSize[0] = gl.drawingBufferWidth;
    canvasSize[1] = gl.drawingBufferHeight;
    bufferSize[0] = tile?.width ?? canvasSize[0];
    bufferSize[1] = tile?.height ?? canvasSize[1];
    bufferOffset[0] = tile?.x ?? 0;
    bufferOffset[1] = tile?.y ?? 0;
    viewSize[0] = bufferSize[0] / pixelRatio;
    viewSize[1] = bufferSize[1] / pixelRatio;
    for (let channel = 0; channel < 4; channel++)
      this.background[channel] = background[3] > 0 ? background[channel] : 0;
    this.aim(camera, bufferSize[0] / bufferSize[1]);
    directionOf(this.toLight, light);
  }
}
