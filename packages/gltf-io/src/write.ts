import { meshoptOf } from './bufferView.ts';
import { itemAt } from './check.ts';
import { alignTo4 } from './components.ts';
import type { Gltf } from './gltf.ts';
import type { GltfBuffer, GltfJson } from './json.ts';
import { encodeJson } from './jsonText.ts';
import { GLB } from './parse.ts';
import { dataUri } from './uri.ts';

// Node reads no larger file, and no engine holds a string much longer than this much base64.
const MOST_GLB_BYTES = 2 ** 31 - 1;
const MOST_EMBEDDED_BYTES = 350_000_000;

interface Joined {
  json: GltfJson;
  /** The joined buffer within `json`, if anything was joined. */
  buffer?: GltfBuffer;
  byteLength: number;
  copyTo(target: Uint8Array, offset: number): void;
}

/** Joins the loaded buffers that `joins` picks into one. Only buffers are renumbered, and `gltf` is left alone. */
function joinBuffers(gltf: Gltf, joins: (buffer: GltfBuffer) => boolean, place: 'first' | 'inOrder'): Joined {
  const old = gltf.json.buffers ?? [];
  const pieces = old.map((buffer, index) => (joins(buffer) ? gltf.buffers[index] : undefined));
  const first = pieces.findIndex(Boolean);
  const buffer = first < 0 ? undefined : { ...old[first], uri: undefined };
  const buffers: GltfBuffer[] = buffer && place === 'first' ? [buffer] : [];
  let byteLength = 0;
  const moves = pieces.map((bytes, index) => {
    if (!bytes || !buffer) return { buffer: buffers.push(old[index]) - 1, offset: 0 };
    if (!buffers.includes(buffer)) buffers.push(buffer);
    const offset = alignTo4(byteLength);
    byteLength = offset + bytes.length;
    return { buffer: buffers.indexOf(buffer), offset };
  });
  if (buffer) buffer.byteLength = byteLength;
  // Joined with real data, a fallback buffer is no longer one that a reader may skip.
  if (buffer && meshoptOf(buffer)) buffer.extensions = undefined;
  const bufferViews = structuredClone(gltf.json.bufferViews);
  for (const range of bufferViews?.flatMap((view) => [view, meshoptOf(view)]) ?? []) {
    if (!range) continue;
    const move = itemAt(moves, range.buffer, 'buffer');
    range.buffer = move.buffer;
    if (move.offset) range.byteOffset = (range.byteOffset ?? 0) + move.offset;
  }
  function copyTo(target: Uint8Array, offset: number): void {
    for (const [index, bytes] of pieces.entries()) if (bytes) target.set(bytes, offset + moves[index].offset);
  }
  return { json: buffer ? { ...gltf.json, buffers, bufferViews } : gltf.json, buffer, byteLength, copyTo };
}

/** A GLB whose binary chunk holds every loaded buffer. Images that are separate files stay so. */
export function writeGlb(gltf: Gltf): Uint8Array<ArrayBuffer> {
  const { json, buffer, byteLength, copyTo } = joinBuffers(gltf, () => true, 'first');
  const text = encodeJson({ ...gltf, json });
  const textEnd = 20 + alignTo4(text.length);
  const { otherChunks = [] } = gltf;
  let end = textEnd + (buffer ? 8 + alignTo4(byteLength) : 0);
  const total = otherChunks.reduce((sum, chunk) => sum + chunk.length, end);
  if (total > MOST_GLB_BYTES) throw new Error('the output would be larger than the 2 GB limit');
  const bytes = new Uint8Array(total);
  const view = new DataView(bytes.buffer);
  for (const [i, word] of [GLB.magic, 2, total, textEnd - 20, GLB.jsonChunk].entries()) {
    view.setUint32(4 * i, word, true);
  }
  bytes.fill(0x20, 20, textEnd).set(text, 20);
  if (buffer) {
    view.setUint32(textEnd, alignTo4(byteLength), true);
    view.setUint32(textEnd + 4, GLB.binaryChunk, true);
    copyTo(bytes, textEnd + 8);
  }
  for (const chunk of otherChunks) {
    bytes.set(chunk, end);
    end += chunk.length;
  }
  return bytes;
}

/** A .gltf. Buffers that have a URI keep it; the rest become one data URI. */
export function writeGltf(gltf: Gltf): Uint8Array {
  const { json, buffer, byteLength, copyTo } = joinBuffers(gltf, ({ uri }) => !uri, 'inOrder');
  if (byteLength > MOST_EMBEDDED_BYTES) throw new Error('too much data to embed in a .gltf: write a .glb');
  if (buffer) {
    const bytes = new Uint8Array(byteLength);
    copyTo(bytes, 0);
    buffer.uri = dataUri(bytes);
  }
  return encodeJson({ ...gltf, json }, 2);
}
