import { type GltfJson, toFloats } from '@celkit/gltf-io';
import { toOctahedral } from '../encode.ts';
import { normalMapOf } from './frames.ts';
import type { Bake, Settings, Store } from './options.ts';
import type { BakeRecord } from './record.ts';
import { describeMesh } from './select.ts';
import type { VertexSet } from './vertexSet.ts';

const CUSTOM_NAMES: Record<Bake, string> = {
  'smooth-normals': '_SMOOTH_NORMAL',
  'spherical-normals': '_SPHERICAL_NORMAL',
  'spherical-tangents': '_SPHERICAL_TANGENT',
};

/** One set for the whole file, so that one shader reads it. Baking again finds the same one. */
function spareUvSet(sets: VertexSet[], bake: Bake, record: BakeRecord): string {
  const earlier = Object.entries(record.attributes).find(([, entry]) => entry.store === 'uv' && entry.bake === bake);
  if (earlier) return earlier[0];
  let index = 0;
  while (sets.some((set) => set.has(`TEXCOORD_${index}`))) index++;
  return `TEXCOORD_${index}`;
}

export function attributeName(sets: VertexSet[], { attribute, store, bake }: Settings, record: BakeRecord): string {
  if (attribute) return attribute;
  if (store === 'attribute') return CUSTOM_NAMES[bake];
  if (store === 'uv') return spareUvSet(sets, bake, record);
  return store.startsWith('color') ? 'COLOR_0' : store.toUpperCase();
}

export function refuseIfInUse(json: GltfJson, sets: VertexSet[], name: string): void {
  for (const set of sets) {
    const mesh = describeMesh(json, set.mesh);
    if (set.has(name)) throw new Error(`${mesh} already has ${name}; use --force to overwrite it`);
    if (name === 'TANGENT' && normalMapOf(json, set)) {
      throw new Error(`the normal map of ${mesh} would read TANGENT; use --force to write it anyway`);
    }
  }
}

/** Four numbers a vertex: `values`, then the old attribute's remaining channels, or ones. */
function keepingRest(set: VertexSet, name: string, values: Float32Array): Float32Array {
  const size = values.length / set.count;
  const old = set.floats(name) ?? [];
  const oldSize = old.length / set.count;
  const merged = new Float32Array(4 * set.count).fill(1);
  for (let vertex = 0; vertex < set.count; vertex++) {
    for (let k = 0; k < size; k++) merged[4 * vertex + k] = values[size * vertex + k];
    for (let k = size; k < oldSize; k++) merged[4 * vertex + k] = old[oldSize * vertex + k];
  }
  return merged;
}

function encode(set: VertexSet, name: string, store: Store, directions: Float32Array): Float32Array {
  switch (store) {
    case 'color':
      return keepingRest(
        set,
        name,
        directions.map((value) => Math.min(Math.max(0.5 * value + 0.5, 0), 1)),
      );
    case 'color-rg':
      return keepingRest(set, name, toOctahedral(directions));
    case 'uv':
      return toOctahedral(directions);
    case 'tangent':
      return keepingRest(set, name, directions);
    default:
      return directions;
  }
}

/** Morph targets that displaced the old values would bend the new ones. */
function fadeMorphs(set: VertexSet, name: string, { store, bake, blend = 1 }: Settings): boolean {
  const written = store === 'color-rg' ? 2 : 3;
  const remaining = bake === 'spherical-normals' && store === 'normal' ? 1 - blend : 0;
  let changed = false;
  for (const target of (set.primitives[0].targets ?? []).keys()) {
    const data = set.read(name, target);
    if (!data) continue;
    const before = toFloats(data);
    const after = before.map((value, index) => (index % data.size < written ? value * remaining : value));
    if (after.every((value, index) => value === before[index])) continue;
    set.write(name, after, target);
    changed = true;
  }
  return changed;
}

/** glTF numbers UV and colour sets from 0 without gaps. */
function fillEarlierSets(set: VertexSet, name: string): void {
  const [, kind, number = 0] = /^(COLOR|TEXCOORD)_(\d+)$/.exec(name) ?? [];
  for (let index = 0; index < Number(number); index++) {
    if (set.has(`${kind}_${index}`)) continue;
    const neutral = kind === 'COLOR' ? new Float32Array(3 * set.count).fill(1) : new Float32Array(2 * set.count);
    set.write(`${kind}_${index}`, neutral);
  }
}

export function storeDirections(
  set: VertexSet,
  name: string,
  directions: Float32Array,
  settings: Settings,
  warnings: Set<string>,
): void {
  if (fadeMorphs(set, name, settings)) warnings.add(`morph targets no longer displace what was overwritten in ${name}`);
  fillEarlierSets(set, name);
  set.write(name, encode(set, name, settings.store, directions));
}
