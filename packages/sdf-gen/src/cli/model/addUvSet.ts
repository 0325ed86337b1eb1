import { dirname } from 'node:path';
import { userPath } from '@celkit/cli-kit';
import { appendAccessor, type Gltf, writeGlb, writeGltf } from '@celkit/gltf-io';
import type { FoundFace } from './readFace.ts';

/** The model, in the format that `out` names, with `coords` as a new UV set on the meshes that hold the face. */
export function addUvSet(
  gltf: Gltf,
  { ranges }: FoundFace,
  coords: Float32Array,
  path: string,
  out: string,
): { bytes: Uint8Array; attribute: string } {
  const isText = /\.gltf$/i.test(out);
  const files = [...(gltf.json.images ?? []), ...(isText ? (gltf.json.buffers ?? []) : [])];
  if (files.some(({ uri }) => uri && !uri.startsWith('data:')) && userPath(dirname(path)) !== userPath(dirname(out))) {
    throw new Error('refers to files beside it, so --model-out must be in the same folder');
  }
  let set = 0;
  while (ranges.some(({ primitive }) => `TEXCOORD_${set}` in primitive.attributes)) set++;
  const accessors = new Map<number, number>();
  for (const { primitive, first, count } of ranges) {
    const accessor =
      accessors.get(first) ??
      appendAccessor(gltf, coords.slice(2 * first, 2 * (first + count)), 'VEC2', { use: 'vertices' });
    accessors.set(first, accessor);
    // glTF allows no gap in the numbering, so a primitive with fewer sets gets the missing ones too.
    for (let i = 0; i <= set; i++) primitive.attributes[`TEXCOORD_${i}`] ??= accessor;
  }
  return { bytes: isText ? writeGltf(gltf) : writeGlb(gltf), attribute: `TEXCOORD_${set}` };
}
