// The fields that exported files hold, written out apart from the types that we work with, so that those can change
// and these do not. A field or a value may be added here. None may be renamed, removed or given another meaning.

type Vec3 = [number, number, number];
type Vec4 = [number, number, number, number];

export type StoredRole = 'face' | 'eye' | 'brow' | 'mouth' | 'hair' | 'skin' | 'cloth' | 'accessory' | 'overlay';

type StoredGame = 'star-rail' | 'genshin' | 'honkai3' | 'zenless';

type StoredSlot =
  | 'base'
  | 'shade'
  | 'emission'
  | 'matcap'
  | 'normal'
  | 'light'
  | 'face'
  | 'pbr'
  | 'stockings'
  | 'outlineWidth'
  | 'coolRamp'
  | 'warmRamp'
  | 'skinRamp'
  | 'toon'
  | 'metal'
  | 'metalRamp'
  | 'expression'
  | 'alwaysLit'
  | 'metalMask'
  | 'matcap2'
  | 'matcap3'
  | 'matcap4'
  | 'matcap5'
  | 'detail'
  | 'rimMask'
  | 'matcapMask'
  | 'shadingShift'
  | 'occlusion'
  | 'uvAnimationMask'
  | 'opacity';

export interface StoredTextureUse {
  image: number;
  wrapU: 'repeat' | 'clamp' | 'mirror';
  wrapV: 'repeat' | 'clamp' | 'mirror';
  nearest?: boolean;
  secondUvs?: boolean;
}

export interface StoredMaterialFile {
  path: string;
  name: string;
  floats: Record<string, number>;
  colors: Record<string, Vec4>;
  textures: Record<string, string>;
  materials?: string[];
}

/** In the file, each of `maps` is a field of its own, `map:<slot>`, and `file` is a number in the record's list. */
export interface StoredMaterial {
  name: string;
  meshName?: string;
  otherNames: string[];
  role?: StoredRole;
  baseColor: Vec4;
  alphaMode: 'opaque' | 'mask' | 'blend' | 'auto';
  alphaCutoff: number;
  depthWrite: boolean;
  renderOrder: number;
  doubleSided: boolean;
  backFaceUv2?: boolean;
  baseAlpha?: 'emission' | 'blush' | 'unused';
  file?: StoredMaterialFile;
  vertexColors: 'none' | 'tint' | 'data';
  maps: Partial<Record<StoredSlot, StoredTextureUse>>;
  mapLayout?: 'star-rail' | 'genshin' | 'honkai3' | 'zenless' | 'hybrid';
  gameVertexColors?: boolean;
  skinRegion?: number;
  lostBase?: string;
  atlas?: { columns: number; rows: number; cell: number };
  alphaUnstated?: boolean;
  faceMapFlipped?: boolean;
  shadeColor?: Vec3;
  emissionColor: Vec3;
  matcapMode: 'multiply' | 'add';
  matcapColor: Vec3;
  outlineScale?: number;
  invisible?: boolean;
  sidesUnstated?: boolean;
  shadingShift?: { amount: number; mapScale: number };
  normalScale?: number;
  occlusionStrength?: number;
  rim?: { color: Vec3; power: number; lift: number; lightingMix: number };
  outlineColor?: { color: Vec3; lightingMix: number };
  uvAnimation?: { scroll: [number, number]; rotation: number };
  matcapDisplayed?: boolean;
  keepsOrder?: boolean;
  fades?: boolean;
  castsNoShadow?: boolean;
  receivesNoShadow?: boolean;
}

export interface StoredPart {
  name: string;
  role: StoredRole;
  hidden?: boolean;
  helper?: 'eyeShadow' | 'faceMask';
  paintedHighlight?: boolean;
  sheer?: boolean;
  shadeTint?: Vec3;
  bakedFaceMap?: boolean;
  liesOn?: number;
}

export interface StoredHead {
  centre: Vec3;
  radii: Vec3;
}

/** Its arrays are vertex attributes in the file. */
export interface StoredPrepared {
  smoothNormals: Float32Array;
  outlineScales: Float32Array;
  faceCoords: Float32Array;
  lastingShadow?: Float32Array;
  game?: StoredGame;
  faceProjection?: { centre: Vec3; scale: number; near: number; axes?: [Vec3, Vec3, Vec3] };
  bounds: { min: Vec3; max: Vec3 };
  report: string[];
}

/** Vertex attributes, where glTF's own do not hold them or preparation changed them. */
export interface StoredMesh {
  uvs: Float32Array;
  uvs2?: Float32Array;
  colors?: Float32Array;
  outlineScales?: Float32Array;
  weights: Float32Array;
}

export interface StoredCorrections {
  roles?: Record<string, StoredRole>;
  parts?: Record<string, { role?: StoredRole; hidden?: boolean }>;
  game?: StoredGame | 'none';
  textures?: Record<string, Partial<Record<StoredSlot, string>>>;
}
