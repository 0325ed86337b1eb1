import type { Camera, Object3D, Scene, Texture, Vector3 } from 'three';
import type { LookValues } from './lookValues.ts';
import type { Given, ValuesOf } from './valueTypes.ts';

/** The root of one character, or a glTF or VRM whose `scene` that is. */
export type Loaded = Object3D | { scene: Object3D };

export type Role = 'face' | 'eye' | 'brow' | 'mouth' | 'hair' | 'skin' | 'cloth' | 'accessory' | 'overlay';

/** The name of a built-in look, or a look's JSON, parsed or as text. */
export type LookInput = 'star-rail' | 'genshin' | 'honkai3' | 'zenless' | 'hybrid' | 'ink' | (string & {}) | object;

/** A texture, a URL, or a file that the user picked. */
export type MapInput = Texture | string | URL | File;

/** A function of your own in the shading. Its first argument is the value so far, and it returns the new one. */
export interface ShaderEffect {
  at: 'position' | 'base' | 'lit' | 'radiance' | 'alpha' | (string & {});
  /** From `defineParameters`. `cel.set` reaches them by the set's name. */
  parameters?: { readonly name: string; readonly schema: Readonly<Record<string, { readonly type: string }>> };
  glsl?: string;
  wgsl?: string;
}

/** The parts that have all of these. With none, it is the whole character. */
export interface Scope {
  role?: Role;
  material?: string;
  part?: string;
}

/** Every set of values, by name: the looks', and those of the effects. */
type Sets<Effects extends readonly ShaderEffect[]> = LookValues & {
  [Set in Extract<Effects[number], { parameters: object }>['parameters'] as Set['name']]: ValuesOf<Set['schema']>;
};

/** What `cel.set` takes. */
export type CelValues<Effects extends readonly ShaderEffect[] = []> = {
  [Name in keyof Sets<Effects>]?: { [Key in keyof Sets<Effects>[Name]]?: Given<Sets<Effects>[Name][Key]> };
};

export interface CelOptions<Effects extends readonly ShaderEffect[] = readonly ShaderEffect[]> {
  /** When absent, the look that an exported GLB carries, or else the one that suits the model. */
  look?: LookInput;
  /** Corrections of roles, by the name of a material or of a part. They win over the look's. */
  roles?: Record<string, Role>;
  /** Parts to hide, or to show although preparation hides them, by name. */
  hidden?: Record<string, boolean>;
  /**
   * What would lie beside the model: painted maps, images that the look names, material JSON, and Unity's
   * `.mat` and `.meta` files. They are told apart by their file names, which the keys of an object state.
   */
  maps?: readonly MapInput[] | Record<string, MapInput>;
  /** The game whose conventions the model follows. When absent, the one that its files show. */
  game?: 'star-rail' | 'genshin' | 'honkai3' | 'zenless' | 'none';
  /** For a material's name, the file name of the image for each slot, such as `base`. The images come from `maps`. */
  textures?: Record<string, Record<string, string>>;
  /** They run in this order, and stay through `setLook`. */
  effects?: Effects;
  /** It is no character: nothing is rescaled, and no roles or face are sought. */
  scenery?: boolean;
  /** Aborts the call, which then leaves the model as it was. */
  signal?: AbortSignal;
  /** Hears how far the call has come, from 0 to 1. */
  onProgress?(fraction: number): void;
}

export interface CelPart {
  name: string;
  material: string;
  role: Role;
  hidden: boolean;
}

/** A shaded character, and every clone made of it since. */
export interface Cel<Effects extends readonly ShaderEffect[] = []> {
  readonly parts: readonly CelPart[];
  /** What preparation decided and why, a sentence each. */
  readonly report: readonly string[];
  /** What the model or the look asks for that is not drawn. */
  readonly warnings: readonly string[];
  /** From 1 to 0, fades the character by dithering. */
  opacity: number;
  /** From 0 to 1, dissolves the character. */
  dissolve: number;
  /** Toward her key light, in the scene's space, in place of where the scene's lights put it. */
  lightDirection: Vector3 | null;
  /** Throws for a bad look. It holds at once, unless it changes roles or brings images: then once the promise resolves. */
  setLook(look: LookInput): Promise<void>;
  /** Changes values over the look's, and compiles nothing. Throws for a bad name or value, and then changes nothing. */
  set(values: CelValues<Effects>, scope?: Scope): void;
  /** The values in force, on the first part of a scope. */
  get<Name extends keyof Sets<Effects>>(name: Name, scope?: Scope): Sets<Effects>[Name];
  /** Goes back to the look's values. */
  reset(scope?: Scope): void;
  /** Gives an object the character's look, values and fade. Where it hangs in the scene is up to you. */
  add(object: Object3D): Promise<void>;
  /** Lets an object draw with its own materials again. */
  remove(object: Object3D): void;
  /** Compiles every shader that the look can need in this scene, those of fading too. It renders the scene. */
  compile(renderer: object, scene: Scene, camera: Camera): Promise<void>;
  /** Lets the model draw with its own materials again, and frees all that no other `cel` shares. */
  dispose(): void;
}
