import { hasText, viewOf } from './ByteReader.ts';
import { Scene } from './fbx/Scene.ts';
import { listTexturePaths } from './fbx/textures.ts';
import { objectAt, objectsIn, textOf } from './gltf/json.ts';
import { decodePercents } from './input/paths.ts';
import { readPmd } from './mmd/pmd.ts';
import { readPmx } from './mmd/pmx.ts';
import { modelFormatOf } from './sniff.ts';

/** The paths of the files that a model names. A damaged model names none: loading it gives the error. */
export function listReferences(bytes: Uint8Array): { images: string[]; buffers: string[] } {
  try {
    const format = modelFormatOf(bytes);
    if (format === 'gltf') {
      const text = hasText(bytes, 'glTF') ? bytes.subarray(20, 20 + viewOf(bytes).getUint32(12, true)) : bytes;
      const json = objectAt(JSON.parse(new TextDecoder().decode(text).replaceAll('\0', '')));
      return { images: pathsIn(json.images), buffers: pathsIn(json.buffers) };
    }
    if (format === 'fbx') return { images: listTexturePaths(new Scene(bytes)), buffers: [] };
    const { materials } = format === 'pmd' ? readPmd(bytes) : readPmx(bytes);
    const paths = materials.flatMap(({ texture, sphere, toon }) => [
      texture,
      sphere?.path,
      !toon?.shared && toon?.path,
    ]);
    return { images: [...new Set(paths.flatMap((path) => path || []))], buffers: [] };
  } catch {
    return { images: [], buffers: [] };
  }
}

function pathsIn(list: unknown): string[] {
  const uris = objectsIn(list).flatMap(({ uri }) => textOf(uri) ?? []);
  return [...new Set(uris.filter((uri) => !/^data:/i.test(uri)).map(decodePercents))];
}
