import type { DrawState, Host, Program } from '@celkit/shading';
import type { Camera, Color, Material, Mesh, Object3D, RenderTarget, Vector4 } from 'three';
import type { Inputs } from './inputs.ts';

/** What `WebGLRenderer` and `WebGPURenderer` have in common. */
export interface Renderer {
  isWebGLRenderer?: boolean;
  autoClear: boolean;
  autoClearColor: boolean;
  autoClearDepth: boolean;
  info: { autoReset: boolean };
  xr: { enabled: boolean };
  render(scene: Object3D, camera: Camera): void;
  getRenderTarget(): RenderTarget | null;
  setRenderTarget(target: RenderTarget | null, face?: number, level?: number): void;
  getActiveCubeFace(): number;
  getActiveMipmapLevel(): number;
  getClearColor(out: Color): Color;
  getClearAlpha(): number;
  setClearColor(color: Color | number, alpha: number): void;
  getPixelRatio(): number;
}

export interface Shader {
  program: Program;
  state: DrawState;
  inputs: Inputs;
  /** `color` is linear light, for three's fog, tone mapping and encoding. A `mark` is in the picture, but is no colour. */
  output: 'color' | 'mark' | 'data' | 'points';
}

/** All that differs between the two renderers. */
export interface Backend {
  /** For a character's draws, and for those that cover the screen. */
  host: Host;
  screenHost: Host;
  /** Throws for the other entry point's renderer. */
  check(renderer: Renderer): void;
  /** Why it cannot draw for this camera, if so. */
  refuses(camera: Camera): string | undefined;
  createMaterial(shader: Shader): Material;
  /** Makes a mesh's shadow lose what `shader` discards. */
  cutShadow(mesh: Mesh, shader: Shader): void;
  /** Called before each draw of the picture. It must see to it that `beginView` has run for this render and camera. */
  beforeDraw(renderer: Renderer, scene: Object3D, camera: Camera): void;
  /** In pixels of what is being drawn into. */
  viewport(renderer: Renderer, camera: Camera, out: Vector4): Vector4;
  /** Sets aside the state that only this renderer has, for a render of our own. Returns what restores it. */
  interrupt(renderer: Renderer, camera: Camera): () => void;
}
