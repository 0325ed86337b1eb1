import { type FileShading, fileMapSlots } from './fileShading.ts';
import type { Vec3, Vec4 } from './vectors.ts';

/** `overlay` is a see-through layer that lies on another surface, such as blush; `accessory` an ornament or prop. */
export const roles = ['face', 'eye', 'brow', 'mouth', 'hair', 'skin', 'cloth', 'accessory', 'overlay'] as const;
export type Role = (typeof roles)[number];

export const mapSlots = [
  'base',
  'shade',
  'emission',
  'matcap',
  'normal',
  'light',
  'face',
  'pbr',
  'stockings',
  'outlineWidth',
  'coolRamp',
  'warmRamp',
  'skinRamp',
  'toon',
  'metal',
  'metalRamp',
  'expression',
  'alwaysLit',
  'metalMask',
  'matcap2',
  'matcap3',
  'matcap4',
  'matcap5',
  ...fileMapSlots,
] as const;
export type MapSlot = (typeof mapSlots)[number];

/** Each has a profile in `game/profiles`. */
export const games = ['star-rail', 'genshin', 'honkai3', 'zenless'] as const;
export type Game = (typeof games)[number];

/** Conventions for what the channels of the light and face maps hold, and for the order of a ramp's rows. */
export const mapLayouts = [...games, 'hybrid'] as const;
export type MapLayout = (typeof mapLayouts)[number];

export type Wrap = 'repeat' | 'clamp' | 'mirror';

export interface TextureUse {
  /** Index into `Character.images`. */
  image: number;
  wrapU: Wrap;
  wrapV: Wrap;
  nearest?: boolean;
  /** It reads `Mesh.uvs2`. */
  secondUvs?: boolean;
}

/** A Unity material's saved properties, by their own names, such as `_OutlineColor0`. */
export interface MaterialFile {
  path: string;
  name: string;
  floats: Record<string, number>;
  /** As displayed. */
  colors: Record<string, Vec4>;
  /** The names of its textures, or their paths where a guid led to them. */
  textures: Record<string, string>;
  /** The materials that a Unity project maps to it, whatever its name. */
  materials?: string[];
}

/** Colours are linear. */
export interface Material extends FileShading {
  name: string;
  /** The mesh whose triangles these are, in formats that name meshes. */
  meshName?: string;
  /** Further hints at its role: a translated name, the names of its meshes. */
  otherNames: string[];
  /** Stated by the file; otherwise preparation guesses. */
  role?: Role;
  indexStart: number;
  indexCount: number;
  baseColor: Vec4;
  /** `auto` leaves the choice to preparation, for formats that blend every material. */
  alphaMode: 'opaque' | 'mask' | 'blend' | 'auto';
  alphaCutoff: number;
  /** Whether a blended material also writes depth. */
  depthWrite: boolean;
  /** Blended materials draw from low to high, and in file order where equal. */
  renderOrder: number;
  doubleSided: boolean;
  /** Back faces read every map at the second UV set. */
  backFaceUv2?: boolean;
  /** What the base map's alpha holds where it is not opacity. */
  baseAlpha?: 'emission' | 'blush' | 'unused';
  /** The artists' tuning. */
  file?: MaterialFile;
  /** `tint` multiplies the base colour; `data` holds shading controls. */
  vertexColors: 'none' | 'tint' | 'data';
  /** Its data is as the games paint it. */
  gameVertexColors?: boolean;
  /** From 0 to 7: the region that skin with no light map lies in, where it is not the layout's usual one. */
  skinRegion?: number;
  /** The base map that the file names, where that was not found. */
  lostBase?: string;
  /** Its UVs span one cell of a base map that holds several expressions. Cells count from the top left. */
  atlas?: { columns: number; rows: number; cell: number };
  /** Texture transforms are already applied to `Mesh.uvs`. `toon` is an MMD toon strip, light at the top. */
  maps: Partial<Record<MapSlot, TextureUse>>;
  mapLayout?: MapLayout;
  /** The face map is painted for light from the character's right. */
  faceMapFlipped?: boolean;
  /** MToon's colour in shadow, which multiplies the `shade` map. For MMD's shared toon strips, their dark end. */
  shadeColor?: Vec3;
  /** Multiplies the `emission` map, or stands alone without one. */
  emissionColor: Vec3;
  matcapMode: 'multiply' | 'add';
  matcapColor: Vec3;
  /** The file's wish for an outline: 0 is none, 1 the usual width. Absent where the format has no say. */
  outlineScale?: number;
}

/** A white, opaque material over a range of indices, for loaders to fill in. */
export function createMaterial(name: string, indexStart: number, indexCount: number): Material {
  return {
    name,
    otherNames: [],
    indexStart,
    indexCount,
    baseColor: [1, 1, 1, 1],
    alphaMode: 'opaque',
    alphaCutoff: 0.5,
    depthWrite: false,
    renderOrder: 0,
    doubleSided: false,
    vertexColors: 'none',
    maps: {},
    emissionColor: [0, 0, 0],
    matcapMode: 'add',
    matcapColor: [1, 1, 1],
  };
}
