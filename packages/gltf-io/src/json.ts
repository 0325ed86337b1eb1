// The shape that the specification promises. A file may break it: the readers check what they use.

export interface GltfProperty {
  name?: string;
  extensions?: Record<string, unknown>;
  extras?: unknown;
}

export interface GltfJson extends GltfProperty {
  asset: GltfProperty & { version: string; minVersion?: string; generator?: string; copyright?: string };
  extensionsUsed?: string[];
  extensionsRequired?: string[];
  scene?: number;
  scenes?: (GltfProperty & { nodes?: number[] })[];
  nodes?: GltfNode[];
  meshes?: GltfMesh[];
  skins?: GltfSkin[];
  animations?: GltfAnimation[];
  materials?: GltfMaterial[];
  textures?: GltfTexture[];
  samplers?: GltfSampler[];
  images?: GltfImage[];
  accessors?: GltfAccessor[];
  bufferViews?: GltfBufferView[];
  buffers?: GltfBuffer[];
}

export interface GltfBuffer extends GltfProperty {
  byteLength: number;
  uri?: string;
}

export interface GltfBufferView extends GltfProperty {
  buffer: number;
  byteLength: number;
  byteOffset?: number;
  byteStride?: number;
  target?: number;
}

export type GltfAccessorType = 'SCALAR' | 'VEC2' | 'VEC3' | 'VEC4' | 'MAT2' | 'MAT3' | 'MAT4';

export interface GltfAccessor extends GltfProperty {
  componentType: number;
  type: GltfAccessorType;
  count: number;
  bufferView?: number;
  byteOffset?: number;
  normalized?: boolean;
  min?: number[];
  max?: number[];
  sparse?: {
    count: number;
    indices: { bufferView: number; byteOffset?: number; componentType: number };
    values: { bufferView: number; byteOffset?: number };
  };
}

export interface GltfPrimitive extends GltfProperty {
  attributes: Record<string, number>;
  indices?: number;
  material?: number;
  mode?: number;
  targets?: Record<string, number>[];
}

export interface GltfMesh extends GltfProperty {
  primitives: GltfPrimitive[];
  weights?: number[];
}

export interface GltfNode extends GltfProperty {
  children?: number[];
  mesh?: number;
  skin?: number;
  camera?: number;
  weights?: number[];
  matrix?: number[];
  translation?: number[];
  rotation?: number[];
  scale?: number[];
}

export interface GltfSkin extends GltfProperty {
  joints: number[];
  inverseBindMatrices?: number;
  skeleton?: number;
}

export interface GltfAnimation extends GltfProperty {
  channels: { sampler: number; target: GltfProperty & { node?: number; path: string } }[];
  samplers: { input: number; output: number; interpolation?: 'LINEAR' | 'STEP' | 'CUBICSPLINE' }[];
}

export interface GltfTextureInfo extends GltfProperty {
  index: number;
  texCoord?: number;
}

export interface GltfMaterial extends GltfProperty {
  pbrMetallicRoughness?: GltfProperty & {
    baseColorFactor?: number[];
    baseColorTexture?: GltfTextureInfo;
    metallicFactor?: number;
    roughnessFactor?: number;
    metallicRoughnessTexture?: GltfTextureInfo;
  };
  normalTexture?: GltfTextureInfo & { scale?: number };
  occlusionTexture?: GltfTextureInfo & { strength?: number };
  emissiveTexture?: GltfTextureInfo;
  emissiveFactor?: number[];
  alphaMode?: 'OPAQUE' | 'MASK' | 'BLEND';
  alphaCutoff?: number;
  doubleSided?: boolean;
}

export interface GltfTexture extends GltfProperty {
  source?: number;
  sampler?: number;
}

export interface GltfSampler extends GltfProperty {
  magFilter?: number;
  minFilter?: number;
  wrapS?: number;
  wrapT?: number;
}

export interface GltfImage extends GltfProperty {
  uri?: string;
  bufferView?: number;
  mimeType?: string;
}

export interface GltfDracoExtension {
  bufferView: number;
  attributes: Record<string, number>;
}

export interface GltfMeshoptExtension {
  buffer: number;
  byteLength: number;
  byteOffset?: number;
  byteStride: number;
  count: number;
  mode: string;
  filter?: string;
  /** On a buffer: it stands in for decompressed data, and need not be loaded. */
  fallback?: boolean;
}
