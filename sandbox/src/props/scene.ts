import type { Vec3, Vec4 } from '@celkit/character';
import type { LightPresetName } from '@celkit/look';
import type { Style } from '@celkit/shading';
import type { Bearing, Camera } from '../render/camera.ts';
import type { PropModel } from './assemble.ts';

/** One picture of props. Unless `camera` says otherwise, it is orthographic and two metres tall around the origin. */
export interface PropScene extends PropModel {
  styles: Style[];
  width: number;
  height: number;
  camera?: Partial<Camera>;
  light?: Bearing;
  preset?: LightPresetName;
  background?: Vec4;
  pixelRatio?: number;
  split?: number;
  antialias?: boolean;
  /** By bone. Turns are degrees about X, then Y, then Z. */
  pose?: Record<number, { at?: Vec3; turn?: Vec3; scale?: Vec3 }>;
  morphWeight?: number;
  /** Seconds, for materials that move their UVs. */
  time?: number;
}

/** As text, which crosses into a browser far sooner than its many small objects would. */
export function packScene(scene: PropScene): string {
  return JSON.stringify(scene, (_, value) => (value instanceof Uint8Array ? Array.from(value) : value));
}

export function unpackScene(text: string): PropScene {
  return JSON.parse(text, (key, value) => (key === 'data' ? Uint8Array.from(value) : value));
}
