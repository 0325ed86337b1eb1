import type { MaterialFile } from '../data/material.ts';
import { profiles } from '../game/profiles/index.ts';
import { stemOf } from '../words.ts';
import { type MapKind, nameKey } from './mapNames.ts';

/** A texture that a material's file names. */
export interface FileTexture {
  key: string;
  /** As the file has it, and as `nameKey` has its stem. */
  path: string;
  name: string;
  /** What it may be, likeliest first. */
  kinds: MapKind[];
}

/** Those of Unity's own shaders and the common toon shaders. Of several base maps, the first counts. */
const commonKeys: [MapKind, string[]][] = [
  ['base', ['_MainTex', '_BaseMap', '_BaseColorMap', '_DiffuseMap']],
  ['normal', ['_BumpMap', '_NormalMap', '_NormalMapSampler']],
];

function listKeys(): Map<string, MapKind[]> {
  const kinds = new Map(commonKeys.flatMap(([kind, keys]) => keys.map((key) => [key, [kind]])));
  for (const { textureKeys, matcapKeys = {} } of Object.values(profiles)) {
    for (const [key, own] of Object.entries(textureKeys)) kinds.set(key, [...(kinds.get(key) ?? []), ...own]);
    for (const key of Object.keys(matcapKeys)) kinds.set(key, ['matcap']);
  }
  return kinds;
}

let kindsByKey: Map<string, MapKind[]> | undefined;

/** The textures under keys that we know. */
export function texturesOf(file: MaterialFile | undefined): FileTexture[] {
  kindsByKey ??= listKeys();
  return [...kindsByKey].flatMap(([key, kinds]) => {
    const path = file?.textures[key];
    return path ? { key, path, name: nameKey(stemOf(path)), kinds } : [];
  });
}
