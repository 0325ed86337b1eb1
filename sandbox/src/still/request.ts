import type { Game, Role, Statements, Vec3, Vec4 } from '@celkit/character';
import type { LightPresetName, Look } from '@celkit/look';
import type { InputFile } from '../load/index.ts';
import type { Bearing, Camera } from '../render/camera.ts';

/** One picture. It is plain data, because it crosses from Node into a browser. */
export interface StillRequest {
  /** The model first, then the files beside it. The built-in character when absent. */
  files?: InputFile[];
  /** Images that the look names and that lie beside it. Its other images are looked for among `files`. */
  images?: InputFile[];
  motion?: InputFile;
  time?: number;
  /** For a model with no motion to play; `rest` when absent. */
  pose?: 'rest' | 'relaxed';
  /** The model's own look, or its game's, or else `star-rail`, when absent. */
  look?: Look;
  /** They overrule the look's. */
  statements?: Statements;
  off?: string[];
  view?: string;
  width: number;
  height: number;
  light?: Bearing;
  /** It also gives the light's bearing and the background, where those are absent. */
  preset?: LightPresetName;
  frame?: 'body' | 'face';
  bearing?: Bearing;
  /** Replaces parts of the camera that `frame` and `bearing` give. */
  camera?: Partial<Camera>;
  background?: Vec4;
  /** On when absent. */
  antialias?: boolean;
}

export interface ModelReport {
  /** `null` on weak evidence. */
  game: Game | null;
  triangles: number;
  materials: { name: string; role: Role }[];
  parts: { name: string; material: string; role: Role; hidden: boolean }[];
  /** In the space of the model's file. `fov` is vertical, in degrees. */
  view: { eye: Vec3; target: Vec3; fov: number; toLight: Vec3 };
  warnings: string[];
  /** What preparation decided, and why. */
  report: string[];
  /** The names of the images that were loaded with the model. */
  images: string[];
}

export interface StillResult extends ModelReport {
  /** Straight RGBA, top row first, in base64. */
  pixels: string;
}
