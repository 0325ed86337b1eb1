import type { Object3D, Texture } from 'three';

/** The root of one character, or a glTF or VRM whose `scene` that is. */
export type Loaded = Object3D | { scene: Object3D };

export type Role = 'face' | 'eye' | 'brow' | 'mouth' | 'hair' | 'skin' | 'cloth' | 'accessory' | 'overlay';

/** The name of a built-in look, or a look's JSON, parsed or as text. */
export type LookInput = 'star-rail' | 'genshin' | 'honkai3' | 'hybrid' | 'ink' | (string & {}) | object;

/** A texture, a URL, or a file that the user picked. */
export type MapInput = Texture | string | URL | File;

export interface CelOptions {
  /** When absent, the look that an exported GLB carries, or else the one that suits the model. */
  look?: LookInput;
  /** Corrections of roles, by the name of a material or of a part. They win over the look's. */
  roles?: Record<string, Role>;
  /** Parts to hide, or to show although preparation hides them, by name. */
  hidden?: Record<string, boolean>;
  /**
   * What would lie beside the model: painted maps, images that the look names, and a game's material JSON. They are
   * told apart by their file names, which the keys of an object state.
   */
  maps?: readonly MapInput[] | Record<string, MapInput>;
}

export interface CelPart {
  name: string;
  material: string;
  role: Role;
  hidden: boolean;
}

/** A shaded character, and every clone made of it since. */
export interface Cel {
  readonly parts: readonly CelPart[];
  /** What preparation decided and why, a sentence each. */
  readonly report: readonly string[];
  /** What the model or the look asks for that is not drawn. */
  readonly warnings: readonly string[];
  /** From 1 to 0, fades the character by dithering. */
  opacity: number;
  /** From 0 to 1, dissolves the character. */
  dissolve: number;
  /** Throws for a bad look. It holds at once, unless it changes roles or brings images: then once the promise resolves. */
  setLook(look: LookInput): Promise<void>;
  /** Restores the original materials, and frees all that shading made. */
  dispose(): void;
}
