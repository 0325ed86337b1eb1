import type { DracoModule } from './draco.ts';
import type { GltfJson } from './json.ts';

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

export interface Gltf {
  /** The file's JSON, untouched. */
  json: GltfJson;
  /** The bytes of each of `json.buffers`; undefined for one that holds no data, such as meshopt's fallback. */
  buffers: (Uint8Array | undefined)[];
  draco?: DracoModule;
  meshopt?: MeshoptModule;
  /** Integers that a double cannot hold, as the file spelt them, so that writing gives them back. */
  longIntegers?: string[];
  /** A GLB's chunks other than the JSON and the binary one, with their headers. */
  otherChunks?: Uint8Array[];
}
