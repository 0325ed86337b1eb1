import { type GltfJson, isObject } from '@celkit/gltf-io';
import type { Bake, Settings, Space, Store } from './options.ts';

const KEY = 'celkitSmoothNormals';
const VERSION = 1;

/** What each baked attribute holds, so that a reader can choose its decoding. */
export interface BakeRecord {
  version: number;
  attributes: Record<string, { bake: Bake; store: Store; space: Space }>;
}

export function readRecord({ asset }: GltfJson): BakeRecord {
  const record = isObject(asset.extras) ? asset.extras[KEY] : undefined;
  if (record === undefined) return { version: VERSION, attributes: {} };
  if (isObject(record) && Number(record.version) > VERSION) {
    throw new Error(`was baked by a newer release (format ${record.version}); update @celkit/smooth-normals`);
  }
  if (!isObject(record) || !isObject(record.attributes) || !Object.values(record.attributes).every(isObject)) {
    throw new Error(`asset.extras.${KEY} is damaged`);
  }
  return record as unknown as BakeRecord;
}

/** Tangent space rests on NORMAL and TANGENT, so it does not mix with bakes into them. */
export function checkAgainstRecord(record: BakeRecord, { space, force }: Settings): void {
  if (!force && space === 'tangent' && record.attributes.TANGENT?.bake === 'smooth-normals') {
    throw new Error('TANGENT holds smooth normals, which make a poor tangent space; use --force to bake anyway');
  }
}

export function writeRecord(
  { asset }: GltfJson,
  record: BakeRecord,
  name: string,
  { bake, store, space }: Settings,
  warnings: Set<string>,
): void {
  for (const [other, entry] of Object.entries(record.attributes)) {
    if (entry.space === 'tangent' && (name === 'NORMAL' || name === 'TANGENT')) {
      warnings.add(`${other} is in tangent space, which changing ${name} has moved: bake it again`);
    }
  }
  asset.extras ??= {};
  if (isObject(asset.extras)) {
    asset.extras[KEY] = { ...record, attributes: { ...record.attributes, [name]: { bake, store, space } } };
  } else {
    warnings.add('asset.extras is not an object, so the file does not record what was baked');
  }
}
