import { checkTolerance } from '../smoothNormals.ts';
import { checkBlend, checkRadii, checkVector } from '../spherical.ts';

export const BAKES = ['smooth-normals', 'spherical-normals', 'spherical-tangents'] as const;
export const STORES = ['attribute', 'color', 'color-rg', 'uv', 'tangent', 'normal'] as const;
export const SPACES = ['object', 'tangent'] as const;
export const WELDS = ['mesh', 'scene'] as const;

export type Bake = (typeof BAKES)[number];
export type Store = (typeof STORES)[number];
export type Space = (typeof SPACES)[number];

export interface BakeOptions {
  /** What to compute. Smooth normals by default. */
  bake?: Bake;
  /** Where to put it. By default a custom attribute, or NORMAL and TANGENT for the spherical bakes. */
  store?: Store;
  /** The attribute to write: `_NAME` for a custom one, or `COLOR_n` or `TEXCOORD_n` to choose a set. */
  attribute?: string;
  /** Object space by default. Tangent space follows any engine's skinning and morphing. */
  space?: Space;
  /** Overwrites an attribute that is in use. */
  force?: boolean;
  /** Vertices this close are one point, as a fraction of the longest side of what is welded. */
  tolerance?: number;
  /** Each mesh by itself, which is the default, or all of them where they stand in the scene. */
  weld?: (typeof WELDS)[number];
  /** Writes only to primitives with these materials, by name or index. */
  materials?: readonly string[];
  /** Writes only to these meshes, by name or index. */
  meshes?: readonly string[];
  /** The sphere's centre in the scene. By default the middle of the head, or else of what is baked. */
  center?: readonly number[];
  /** Makes the sphere an ellipsoid with these proportions. */
  radii?: readonly number[];
  /** From the mesh's own normals at 0 to the sphere's at 1, which is the default. */
  blend?: number;
  /** The input's by default. A VRM is a GLB. */
  format?: 'glb' | 'gltf';
  /** Lets a .gltf go on naming its separate files, for output that will lie beside the input. */
  keepLinks?: boolean;
  /** Gives the bytes of a file that a .gltf names, by its relative path. */
  fetchFile?: (path: string) => Uint8Array | undefined | Promise<Uint8Array | undefined>;
  /** Gives a Draco decoder module, and is called only for files that need one. Node needs none. */
  loadDraco?: () => Promise<unknown>;
  /** Called with a fraction from 0 to 1. */
  onProgress?: (fraction: number) => void;
}

export type Settings = BakeOptions & { bake: Bake; store: Store; space: Space };

const DEFAULT_STORES: Record<Bake, Store> = {
  'smooth-normals': 'attribute',
  'spherical-normals': 'normal',
  'spherical-tangents': 'tangent',
};

const ATTRIBUTE_NAMES: Record<Store, [RegExp, string]> = {
  attribute: [/^_\w+$/, 'an underscore followed by letters, digits or underscores'],
  color: [/^COLOR_\d$/, 'COLOR_0 to COLOR_9'],
  'color-rg': [/^COLOR_\d$/, 'COLOR_0 to COLOR_9'],
  uv: [/^TEXCOORD_\d$/, 'TEXCOORD_0 to TEXCOORD_9'],
  tangent: [/^TANGENT$/, 'TANGENT'],
  normal: [/^NORMAL$/, 'NORMAL'],
};

function checkChoice(value: string | undefined, choices: readonly string[], name: string): void {
  if (value !== undefined && !choices.includes(value)) {
    throw new RangeError(`${name} must be one of ${choices.join(', ')}, but is "${value}"`);
  }
}

function checkValues(options: BakeOptions): void {
  checkChoice(options.bake, BAKES, 'bake');
  checkChoice(options.store, STORES, 'store');
  checkChoice(options.space, SPACES, 'space');
  checkChoice(options.weld, WELDS, 'weld');
  checkChoice(options.format, ['glb', 'gltf'], 'format');
  if (options.tolerance !== undefined) checkTolerance(options.tolerance);
  if (options.blend !== undefined) checkBlend(options.blend);
  if (options.center) checkVector(options.center, 'center');
  if (options.radii) checkRadii(options.radii);
}

const OPTIONS_OF_OTHER_BAKES: Record<Bake, (keyof BakeOptions)[]> = {
  'smooth-normals': ['center', 'radii', 'blend'],
  'spherical-normals': ['tolerance', 'weld'],
  'spherical-tangents': ['tolerance', 'weld', 'blend'],
};

/** Fills in defaults, and refuses options that are wrong or would be silently ignored. */
export function settle(options: BakeOptions): Settings {
  checkValues(options);
  const { bake = 'smooth-normals', space = 'object', attribute } = options;
  const implied =
    attribute === undefined ? DEFAULT_STORES[bake] : STORES.find((s) => ATTRIBUTE_NAMES[s][0].test(attribute));
  const store = options.store ?? implied ?? 'attribute';
  const [pattern, description] = ATTRIBUTE_NAMES[store];
  if (attribute !== undefined && !pattern.test(attribute)) {
    throw new RangeError(`attribute must be ${description} for the ${store} store, but is "${attribute}"`);
  }
  if (space === 'tangent' && (store === 'tangent' || store === 'normal')) {
    throw new RangeError(`tangent space cannot be stored in the ${store}, which decoding it needs`);
  }
  const stray = OPTIONS_OF_OTHER_BAKES[bake].find((name) => options[name] !== undefined);
  if (stray) throw new RangeError(`${stray} does not apply when baking ${bake}`);
  return { ...options, bake, store, space };
}
