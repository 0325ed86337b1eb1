import { type GltfJson, isGlb } from '@celkit/gltf-io';
import { toTangentSpace } from '../encode.ts';
import { open, save } from './files.ts';
import { ensureNormals, ensureTangents } from './frames.ts';
import { type BakeOptions, type Settings, settle } from './options.ts';
import { checkAgainstRecord, readRecord, writeRecord } from './record.ts';
import { describeMesh, readVertexSets } from './select.ts';
import { smoothSets } from './smoothSets.ts';
import { sphereSets } from './sphereSets.ts';
import { attributeName, refuseIfInUse, storeDirections } from './store.ts';
import type { VertexSet } from './vertexSet.ts';

export interface BakeResult {
  /** The new file. */
  bytes: Uint8Array;
  /** The attribute that was written. */
  attribute: string;
  /** How many triangles have it. */
  triangles: number;
  /** The sphere's centre in the scene, for a spherical bake. */
  center?: number[];
  warnings: string[];
}

/** Gives the set what the storage rests on, and returns the directions in the storage's space. */
async function intoStorageSpace(
  json: GltfJson,
  set: VertexSet,
  directions: Float32Array,
  { space, store }: Settings,
  warnings: Set<string>,
): Promise<Float32Array> {
  // Readers ignore TANGENT on a primitive that has no NORMAL.
  if (space !== 'tangent' && store !== 'tangent') return directions;
  const countBefore = set.count;
  ensureNormals(set);
  if (space === 'tangent') await ensureTangents(json, set, warnings);
  if (set.count > countBefore) {
    warnings.add(`${describeMesh(json, set.mesh)} gained vertices where its new normals or tangents have seams`);
  }
  const spread = set.spread(directions, 3);
  if (space !== 'tangent') return spread;
  const [normals, tangents] = [set.floats('NORMAL'), set.floats('TANGENT')] as Float32Array[];
  return toTangentSpace(spread, { normals, tangents });
}

/**
 * Bakes into a .gltf, .glb or .vrm held in memory, and leaves `bytes` alone. The new data is appended:
 * extensions, skins, morphs, animations, textures and every object's index stay as they were.
 */
export async function bakeGltf(bytes: Uint8Array | ArrayBuffer, options: BakeOptions = {}): Promise<BakeResult> {
  const input = ArrayBuffer.isView(bytes) ? bytes : new Uint8Array(bytes);
  const settings = settle({ ...options, format: options.format ?? (isGlb(input) ? 'glb' : 'gltf') });
  const warnings = new Set<string>();
  const gltf = await open(input, settings);
  const { json } = gltf;
  const record = readRecord(json);
  const sets = readVertexSets(gltf, settings, warnings);
  const selected = sets.filter((set) => set.isSelected);
  const attribute = attributeName(selected, settings, record);
  if (!settings.force) refuseIfInUse(json, selected, attribute);
  checkAgainstRecord(record, settings);
  if (attribute === 'COLOR_0')
    warnings.add('ordinary glTF viewers tint a model by COLOR_0, which now holds directions');

  const total = selected.reduce((sum, set) => sum + set.triangles.length / 3, 0);
  settings.onProgress?.(0.2);
  const sphere = settings.bake === 'smooth-normals' ? undefined : sphereSets(gltf, selected, settings, warnings);
  let done = 0;
  for (const [set, directions] of sphere?.baked ?? smoothSets(gltf, sets, settings)) {
    const share = set.triangles.length / 3;
    settings.onProgress?.(0.2 + (0.7 * (done + share / 2)) / total);
    const stored = await intoStorageSpace(json, set, directions, settings, warnings);
    storeDirections(set, attribute, stored, settings, warnings);
    set.commit();
    done += share;
    settings.onProgress?.(0.2 + (0.7 * done) / total);
  }
  writeRecord(json, record, attribute, settings, warnings);
  const output = await save(gltf, settings, warnings);
  settings.onProgress?.(1);
  return { bytes: output, attribute, triangles: total, center: sphere?.center, warnings: [...warnings] };
}
