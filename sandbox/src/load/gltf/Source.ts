import {
  type DracoModule,
  type Gltf,
  type GltfJson,
  isGlb,
  loadDracoInNode,
  parseGltf,
  readFloats,
} from '@celkit/gltf-io';
import type { Assets } from '../Assets.ts';
import { Budget } from '../Budget.ts';
import { checkLimit, fail, forgiving, quote, warnOfDamage } from '../errors.ts';
import { limits } from '../limits.ts';
import { foreignMotionOf, motionAdvice } from '../sniff.ts';
import { extensionOf, type Json, listIn, numberOr, objectAt } from './json.ts';

const supportedExtensions = [
  'EXT_meshopt_compression',
  'EXT_texture_webp',
  'KHR_draco_mesh_compression',
  // Blender marks this as required whenever it exports a lamp. The character does not depend on it.
  'KHR_lights_punctual',
  'KHR_materials_emissive_strength',
  'KHR_materials_pbrSpecularGlossiness',
  'KHR_materials_unlit',
  'KHR_mesh_quantization',
  'KHR_meshopt_compression',
  'KHR_node_visibility',
  'KHR_texture_basisu',
  'KHR_texture_transform',
  'MSFT_texture_dds',
  'VRM',
  'VRMC_materials_hdr_emissiveMultiplier',
  'VRMC_materials_mtoon',
  'VRMC_vrm',
];

const leavesMeshWhole = /^(VRMC_|[A-Z]+_(materials|texture|lights|animation|xmp)_)/;

/** A browser must be told where the decoder's WebAssembly is. */
async function loadDraco(): Promise<DracoModule> {
  if (!globalThis.location) return loadDracoInNode();
  const { default: createDecoder } = await import('draco3dgltf/draco_decoder_gltf_nodejs.js');
  const { default: url } = await import('draco3dgltf/draco_decoder_gltf.wasm?url');
  return createDecoder({ locateFile: () => url });
}

export async function openSource(bytes: Uint8Array, assets: Assets): Promise<Source> {
  const gltf = await parseGltf(bytes, {
    fetchFile: (path) => assets.readBuffer(path),
    warn: (warning) => assets.warn(warning),
    loadDraco,
    loadMeshopt: async () => (await import('meshoptimizer/decoder')).MeshoptDecoder,
  });
  if (!isGlb(bytes) && new TextDecoder().decode(bytes).includes('\ufffd')) {
    assets.warn('Some names are garbled: save the .gltf as UTF-8');
  }
  for (const name of listIn(gltf.json.extensionsRequired)) {
    if (supportedExtensions.includes(name as string)) continue;
    const text = typeof name === 'string' ? name : '';
    if (!leavesMeshWhole.test(text)) fail(`it requires the extension ${quote(text)}, which is not supported`);
    warnOfDamage(assets, `The extension ${quote(text)}`, 'it is not supported');
  }
  if (!gltf.json.meshes?.length && gltf.json.animations?.length) {
    fail(`it is ${foreignMotionOf(bytes) ?? 'a glTF motion'}, not a model: ${motionAdvice}`);
  }
  return new Source(gltf, assets, bytes.length);
}

/** What an export adds to a model does not count: its record's node and materials are gone, and `carriers` images. */
export function checkCounts({ nodes, materials, images }: GltfJson, carriers = 0): void {
  checkLimit(nodes?.length ?? 0, limits.bones, 'nodes');
  checkLimit(materials?.length ?? 0, limits.materials, 'materials');
  checkLimit((images?.length ?? 0) - Math.min(carriers, limits.textures), limits.textures, 'images');
}

/** An open glTF file, and what it has spent of the limits. */
export class Source extends Budget {
  readonly gltf: Gltf;
  readonly json: GltfJson;
  readonly assets: Assets;
  readonly vrm1: Json | undefined;
  readonly vrm0: Json | undefined;

  constructor(gltf: Gltf, assets: Assets, fileBytes: number) {
    // Many buffers can be the same file, and a GLB's own lies within it.
    const beside = new Set(gltf.buffers.map((bytes) => bytes?.buffer));
    super(
      Math.max(
        fileBytes,
        [...beside].reduce((sum, buffer) => sum + (buffer?.byteLength ?? 0), 0),
      ),
    );
    this.gltf = gltf;
    this.json = gltf.json;
    this.assets = assets;
    this.vrm1 = extensionOf(gltf.json, 'VRMC_vrm');
    this.vrm0 = this.vrm1 ? undefined : extensionOf(gltf.json, 'VRM');
  }

  forgiving<T>(what: string, read: () => T): T | undefined {
    return forgiving(this.assets, what, read);
  }

  /** The count that an accessor declares. Reading it is what checks that the data is there. */
  countOf(accessor: unknown): number {
    const { count } = objectAt(this.json.accessors?.[numberOr(accessor, -1)]);
    return typeof count === 'number' && count > 0 ? count : 0;
  }

  floats(accessor: number, type: 'SCALAR' | 'VEC3' | 'VEC4' | 'MAT4'): Float32Array {
    this.spend('decodedElements', this.countOf(accessor));
    return readFloats(this.gltf, accessor, type);
  }

  /** What our own export stores in `extras`. */
  ownExtras(owner: unknown): Json {
    const extras = objectAt(owner, 'extras', 'celkit');
    if (extras.version === 1) return extras;
    if (extras.version !== undefined) this.assets.warn('Its celkit settings are from a later release, and are ignored');
    return {};
  }
}
