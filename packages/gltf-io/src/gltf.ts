import type { DracoModule, MeshoptModule } from './decoders.ts';
import type { GltfJson } from './json.ts';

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
