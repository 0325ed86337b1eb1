import type { DrawState, Host, Language, Program } from '@celkit/shading';
import type { Camera, Color, Material, Object3D, RenderTarget, Scene, Skeleton, Vector4 } from 'three';
import type { Slot } from './inputs.ts';

/** What `WebGLRenderer` and `WebGPURenderer` have in common. */
export interface Renderer {
  isWebGLRenderer?: boolean;
  autoClear: boolean;
  autoClearColor: boolean;
  autoClearDepth: boolean;
  autoClearStencil: boolean;
  toneMapping: number;
  toneMappingExposure: number;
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
  /** Those of any one draw, in the order of `uniformNames`. They say only of what kind each uniform is. */
  slots: readonly Slot[];
  /** `color` is linear light, for three's fog, tone mapping and encoding. A `mark` is in the picture, but is no colour. */
  output: 'color' | 'mark' | 'data' | 'points';
}

/** A material, and the one that casts its shadow where the renderer wants another. */
export interface Materials {
  material: Material;
  depth?: Material;
}

/** An object of ours. Materials are shared, so it is the object that has the values of their uniforms. */
export interface Slotted {
  slots: readonly Slot[];
  shadowSlots?: readonly Slot[];
}

export type RenderCallback = (renderer: Renderer, scene: Object3D, camera: Camera) => void;

/** All that differs between the two renderers. */
export interface Backend {
  /** For a character's draws, and for those that cover the screen. */
  host: Host;
  screenHost: Host;
  /** Those that its renderers may speak. */
  languages: readonly Language[];
  languageOf(renderer: Renderer): Language;
  /** Throws for the other entry point's renderer. */
  check(renderer: Renderer): void;
  /** Why it cannot draw for this camera, if so. */
  refuses(camera: Camera): string | undefined;
  /** The properties of a material that its renderer ignores, each with what to use instead. */
  ignores: Record<string, string>;
  /** `shadow` is given where a shadow is cut out or moved. */
  createMaterials(shader: Shader, shadow?: Shader): Materials;
  /** A material that draws nothing, and tells whenever it is drawn. */
  createTellingMaterial(onDrawn: RenderCallback): Material;
  /** Called before each draw. */
  bind(material: Material, slots: readonly Slot[]): void;
  /** What draws are skinned by, so that the bones are read once however many passes follow. */
  skeletonFor(skeleton: Skeleton): Skeleton;
  /** Called before a draw, with what `skeletonFor` gave. */
  pose(skeleton: Skeleton): void;
  /** Called as a render begins, before anything reads the camera. */
  beginRender(renderer: Renderer, camera: Camera): void;
  /** In pixels of what is being drawn into. */
  viewport(renderer: Renderer, camera: Camera, out: Vector4): Vector4;
  hasStencil(renderer: Renderer): boolean;
  /** Whether what is being drawn into holds linear light. */
  isLinear(renderer: Renderer): boolean;
  /** Whether it is the canvas or a headset, with no pass of the user's in between. */
  isOnScreen(renderer: Renderer): boolean;
  /** The bytes of a target that is one pixel high. */
  readRow(renderer: Renderer, target: RenderTarget): ArrayLike<number> | Promise<ArrayLike<number>>;
  /** Starts on the programs of these objects, without holding the page up. */
  compile(renderer: Renderer, objects: readonly Object3D[], scene: Scene, camera: Camera): Promise<unknown>;
  /** Sets aside the state that only this renderer has, for a render of our own. Returns what restores it. */
  saveState(renderer: Renderer): () => void;
}
