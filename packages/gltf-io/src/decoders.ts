interface DracoMesh {
  num_points(): number;
  num_faces(): number;
}

interface DracoAttribute {
  ptr: number;
  num_components(): number;
}

interface DracoDecoder {
  DecodeArrayToMesh(bytes: Uint8Array, length: number, mesh: DracoMesh): { ok(): boolean };
  GetAttributeByUniqueId(mesh: DracoMesh, id: number): DracoAttribute;
  GetTrianglesUInt32Array(mesh: DracoMesh, byteLength: number, pointer: number): boolean;
  GetAttributeDataArrayForAllPoints(
    mesh: DracoMesh,
    attribute: DracoAttribute,
    dataType: number,
    byteLength: number,
    pointer: number,
  ): boolean;
}

/** What draco3dgltf's `createDecoderModule` resolves to. */
export interface DracoModule {
  Decoder: new () => DracoDecoder;
  Mesh: new () => DracoMesh;
  HEAPU8: Uint8Array;
  _malloc(byteLength: number): number;
  _free(pointer: number): void;
  destroy(object: unknown): void;
}

/** Whatever inlines this package and calls it must depend on draco3dgltf. */
export async function loadDracoInNode(): Promise<DracoModule> {
  // A name that bundlers cannot follow keeps it out of browser builds.
  const name = ['draco3d', 'gltf'].join('');
  try {
    return await (await import(/* @vite-ignore */ /* webpackIgnore: true */ name)).default.createDecoderModule();
  } catch (cause) {
    throw new Error('is compressed with Draco, which needs the loadDraco option outside Node', { cause });
  }
}

/** `MeshoptDecoder` from meshoptimizer. */
export interface MeshoptModule {
  ready: Promise<void>;
  decodeGltfBuffer(
    target: Uint8Array,
    count: number,
    size: number,
    source: Uint8Array,
    mode: string,
    filter?: string,
  ): void;
}
