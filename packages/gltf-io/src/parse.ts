import { meshoptOf } from './bufferView.ts';
import { isObject, listOf, wholeNumber } from './check.ts';
import { bytesOf } from './components.ts';
import type { DracoModule, MeshoptModule } from './decoders.ts';
import { dracoOf } from './draco.ts';
import type { Gltf } from './gltf.ts';
import type { GltfJson } from './json.ts';
import { findLongIntegers } from './jsonText.ts';
import { type FetchFile, readUri } from './uri.ts';

export const GLB = { magic: 0x46546c67, jsonChunk: 0x4e4f534a, binaryChunk: 0x004e4942 } as const;

export interface ParseOptions {
  /** With this, wrong lengths are reported and passed over, as long as nothing but images is missing. */
  warn?(warning: string): void;
  fetchFile?: FetchFile;
  /** Called only for a file with Draco data: draco3dgltf's `createDecoderModule`. */
  loadDraco?: () => Promise<DracoModule>;
  /** Called only for a file with meshopt data: gives meshoptimizer's `MeshoptDecoder`. */
  loadMeshopt?: () => Promise<MeshoptModule>;
}

export function isGlb(bytes: Uint8Array): boolean {
  return bytes.length >= 4 && new DataView(bytes.buffer, bytes.byteOffset).getUint32(0, true) === GLB.magic;
}

function splitGlb(
  bytes: Uint8Array,
  lenient: boolean,
): { text: Uint8Array; binary?: Uint8Array; others?: Uint8Array[] } {
  if (bytes.length < 20) throw new Error('the file is cut short inside its GLB header');
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const version = view.getUint32(4, true);
  if (version !== 2) throw new Error(`GLB version ${version} is not supported, only 2`);
  const declared = view.getUint32(8, true);
  const chunks = new Map<number, Uint8Array>();
  const others: Uint8Array[] = [];
  for (let at = 12; at + 8 <= Math.min(declared, bytes.length); ) {
    const end = at + 8 + view.getUint32(at, true);
    const type = view.getUint32(at + 4, true);
    if (end > bytes.length && !(lenient && type === GLB.binaryChunk)) {
      throw new Error(`the file is cut short: it has ${bytes.length} bytes and needs ${end}`);
    }
    if (type === GLB.jsonChunk || type === GLB.binaryChunk) {
      if (!chunks.has(type)) chunks.set(type, bytes.subarray(at + 8, end));
    } else if (end > at + 8) {
      others.push(bytes.subarray(at, end));
    }
    at = end;
  }
  const text = chunks.get(GLB.jsonChunk);
  if (!text) throw new Error('the GLB has no JSON chunk');
  return { text, binary: chunks.get(GLB.binaryChunk), others };
}

const LISTS = 'scenes nodes meshes skins animations materials textures samplers images accessors bufferViews buffers';

function parseJson(text: string): GltfJson {
  if (!/^\s*\{/.test(text)) throw new Error(text ? 'not a glTF, GLB or VRM file' : 'the file is empty');
  let json: GltfJson;
  try {
    // Some exporters pad the chunk with zeros instead of spaces.
    json = JSON.parse(text.endsWith('\0') ? text.slice(0, text.indexOf('\0')) : text);
  } catch (error) {
    throw new Error(`the glTF's JSON is damaged: ${(error as Error).message}`);
  }
  if (!isObject(json.asset)) throw new Error('not a glTF file: its JSON has no "asset"');
  if (!/^2(\.|$)/.test(json.asset.version)) {
    throw new Error(`glTF version ${json.asset.version} is not supported, only 2`);
  }
  for (const name of LISTS.split(' ')) listOf(json[name as 'nodes'], `"${name}"`);
  for (const [index, mesh] of listOf(json.meshes, 'meshes').entries()) {
    if (!mesh.primitives) throw new Error(`mesh ${index} has no primitives`);
    for (const primitive of listOf(mesh.primitives, `the primitives of mesh ${index}`)) {
      if (!isObject(primitive.attributes)) throw new Error(`a primitive of mesh ${index} has no attributes`);
      listOf(primitive.targets, `the morph targets of mesh ${index}`);
    }
  }
  return json;
}

/** For each buffer, where its last view ends, and its last view that is no image. */
function reachOfViews({ bufferViews, images }: GltfJson): Map<number, { all: number; geometry: number }> {
  const ofImages = new Set(images?.map(({ bufferView }) => bufferView));
  const reaches = new Map<number, { all: number; geometry: number }>();
  for (const [index, view] of (bufferViews ?? []).entries()) {
    const { buffer, byteOffset = 0, byteLength } = meshoptOf(view) ?? view;
    const end = Number.isInteger(byteOffset) && Number.isInteger(byteLength) ? byteOffset + byteLength : 0;
    const { all, geometry } = reaches.get(buffer) ?? { all: 0, geometry: 0 };
    reaches.set(buffer, { all: Math.max(all, end), geometry: Math.max(geometry, ofImages.has(index) ? 0 : end) });
  }
  return reaches;
}

async function loadBuffers(
  json: GltfJson,
  binary: Uint8Array | undefined,
  { fetchFile, warn }: ParseOptions,
): Promise<Gltf['buffers']> {
  const buffers: Gltf['buffers'] = [];
  const files = new Map<string, Uint8Array>();
  const reaches = reachOfViews(json);
  for (const [index, buffer] of (json.buffers ?? []).entries()) {
    const { uri, byteLength } = buffer;
    let bytes = index === 0 ? binary : undefined;
    if (meshoptOf(buffer)?.fallback) {
      // Optional even when it has a file, but worth keeping: readers without meshopt need it.
      bytes = uri ? await readUri(uri, fetchFile).catch(() => undefined) : bytes;
    } else if (uri) {
      bytes = files.get(uri) ?? (await readUri(uri, fetchFile));
      files.set(uri, bytes);
    }
    const { all, geometry } = reaches.get(index) ?? { all: 0, geometry: 0 };
    if (warn && bytes && geometry <= bytes.length && !(byteLength >= all && byteLength <= bytes.length)) {
      warn(`Buffer ${index} has ${bytes.length} bytes, which is not the length that it states`);
      buffers.push(bytesOf(bytes));
      continue;
    }
    if (bytes && bytes.length < wholeNumber(byteLength, `the byteLength of buffer ${index}`)) {
      const name = uri && !uri.startsWith('data:') ? ` ("${uri}")` : '';
      throw new Error(`buffer ${index}${name} is cut short: it has ${bytes.length} bytes and needs ${byteLength}`);
    }
    buffers.push(bytes && bytesOf(bytes).subarray(0, byteLength));
  }
  return buffers;
}

/** A little under the longest string that JavaScript engines make. */
const MOST_JSON_BYTES = 500 * 2 ** 20;

/**
 * Opens a .gltf, .glb or .vrm, whatever its name. Reading geometry from the result is synchronous.
 * Errors, here and in the readers, give the cause; the caller adds the file's name.
 */
export async function parseGltf(bytes: Uint8Array, options: ParseOptions = {}): Promise<Gltf> {
  const chunks = isGlb(bytes) ? splitGlb(bytes, options.warn !== undefined) : { text: bytes };
  if (chunks.text.length > MOST_JSON_BYTES) throw new Error('is not a GLB, or has over 500 MB of JSON');
  const text = new TextDecoder().decode(chunks.text);
  const json = parseJson(text);
  const buffers = await loadBuffers(json, chunks.binary, options);
  const gltf: Gltf = { json, buffers, longIntegers: findLongIntegers(text), otherChunks: chunks.others };
  if (json.meshes?.some((mesh) => mesh.primitives.some(dracoOf))) gltf.draco = await options.loadDraco?.();
  if (json.bufferViews?.some(meshoptOf)) gltf.meshopt = await options.loadMeshopt?.();
  await gltf.meshopt?.ready;
  return gltf;
}
